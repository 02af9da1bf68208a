import { WORKER_POLICY } from '../../server/http/security-headers';
import type { UpstreamResponse } from '../../server/http/upstream';
import { type Finding, fail, ok, type Probe, skip, UnreachableError, warn } from './probe';

const MAX_SCRIPTS = 300;
// A built script's name ends in a hash. The page and each script refer to other scripts by relative URL.
const SCRIPT_NAME = /["'`]([\w./-]+-[\w-]{8}\.js)["'`]/g;

const isWorker = (url: string): boolean => /validation\.worker[^/]*$/.test(url);

/** Finds the validation workers of the wizard that is running at `baseUrl`, and checks each one's policy. */
export async function checkWorkers(baseUrl: string, probe: Probe): Promise<Finding[]> {
  const get = (url: string): Promise<UpstreamResponse> => probe.call(url, {}, 'server');
  let page: UpstreamResponse;
  try {
    page = await get(`${baseUrl}preview`);
  } catch (error) {
    if (!(error instanceof UnreachableError)) throw error;
    return [skip(`${error.message} Run this again once the wizard is up, to check its validation workers.`)];
  }

  const findings: Finding[] = [];
  const scripts = new Set(referencedScripts(page, baseUrl));
  for (const url of scripts) {
    const response = await get(url);
    if (isWorker(url)) {
      findings.push(checkWorkerPolicy(url, response));
      continue;
    }
    for (const next of referencedScripts(response, url)) if (scripts.size < MAX_SCRIPTS) scripts.add(next);
  }
  if (findings.length > 0) return findings;
  const text = `No validation worker was found from ${baseUrl}preview (status ${page.status}).`;
  return [warn(text, 'Check --origin and basePath, and that all of dist/client is served there.')];
}

function referencedScripts({ body }: UpstreamResponse, from: string): string[] {
  return [...body.toString().matchAll(SCRIPT_NAME)]
    .map(([, name = '']) => new URL(name, from))
    .filter(({ origin }) => origin === new URL(from).origin)
    .map(({ href }) => href);
}

function checkWorkerPolicy(url: string, { status, headers }: UpstreamResponse): Finding {
  const { pathname } = new URL(url);
  if (status !== 200 || !/javascript/i.test(headers.get('content-type') ?? '')) {
    const text = `The validation worker ${pathname} is not served as a script (status ${status}).`;
    return fail(text, 'Serve all of dist/client, with the folders in assets/.');
  }
  const fix = `Serve it with only this Content-Security-Policy: ${WORKER_POLICY}`;
  // Several headers arrive joined by commas, and a browser enforces every one of them.
  const policies = (headers.get('content-security-policy') ?? '').split(',');
  const sources = (directive: string): string[][] =>
    policies
      .map((policy) => directiveSources(policy, directive) ?? directiveSources(policy, 'default-src'))
      .filter((list) => list !== undefined);
  const blocksEval = sources('script-src').some((list) => !list.includes("'unsafe-eval'"));
  const blocksNetwork = sources('connect-src').some((list) => list.every((source) => source === "'none'"));
  if (blocksEval)
    return fail(
      `The policy of the validation worker ${pathname} forbids 'unsafe-eval', so forms skip checks.`,
      fix,
    );
  if (!blocksNetwork)
    return warn(
      `The policy of the validation worker ${pathname} lets sellers' schemas reach the network.`,
      fix,
    );
  return ok(`The validation worker ${pathname} has the right policy.`);
}

function directiveSources(policy: string, directive: string): string[] | undefined {
  const directives = policy
    .toLowerCase()
    .split(';')
    .map((text) => text.trim().split(/\s+/));
  return directives.find(([name]) => name === directive)?.slice(1);
}
