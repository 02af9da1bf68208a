import * as v from 'valibot';
import { OfferSchema } from '../../api/offer';
import { type OfferClosure, offerClosure } from '../../api/offer-closure';
import type { Config } from '../../config/config';
import { joinUrl, jsonOf, resolveUrl } from '../../server/http/upstream';
import {
  CORS_NOT_NEEDED,
  type Finding,
  fail,
  isBusyOrDown,
  ok,
  type Probe,
  plainHttpWarnings,
  refusedHeaders,
  warn,
} from './probe';

const SENT_HEADERS = ['authorization', 'content-type', 'idempotency-key', 'if-match'];

export async function checkApi({ apiBaseUrl, proxyApi }: Config, probe: Probe): Promise<Finding[]> {
  // An unknown offer and a wrong base path are both 404, but only the real API asks for a token here.
  const url = joinUrl(apiBaseUrl, '/workspaces');
  const reply = await probe.call(url);
  if (reply.status !== 401 && reply.status !== 403) {
    const fix = isBusyOrDown(reply.status)
      ? 'The platform is busy or down. Try again later.'
      : 'Set apiBaseUrl to the final address of the API, with its version, such as "https://api.akua.dev/v1".';
    return [fail(`${url} answers ${reply.status} without a token, where the API answers 401.`, fix)];
  }
  const reachable = ok(`The API answers at ${apiBaseUrl}`);
  if (proxyApi) return [reachable, CORS_NOT_NEEDED.proxied];
  if (new URL(url).origin === probe.origin) return [reachable, CORS_NOT_NEEDED.sameOrigin];

  const findings = [reachable, ...plainHttpWarnings('apiBaseUrl', apiBaseUrl)];
  const refused = probe.isReadable(url, reply) ? await refusedInPreflight(apiBaseUrl, probe) : 'calls';
  if (refused) {
    const hint = probe.isOriginGuessed ? ' If it allows listed sites only, run again with --origin.' : '';
    const fix = `Set "proxyApi": true, or have the API allow them.${hint}`;
    return [...findings, fail(`CORS: the API does not allow ${refused} from ${probe.origin}.`, fix)];
  }
  findings.push(ok(`CORS: the API allows calls from ${probe.origin}.`));
  const context = await refusedHeaders(probe, joinUrl(apiBaseUrl, '/installs/check'), 'GET', [
    'akua-context',
  ]);
  if (context?.length !== 0) {
    const text =
      "CORS: the API does not allow akua-context, so a token that needs it shows no install's progress or state.";
    findings.push(
      warn(text, 'Have the API list it in Access-Control-Allow-Headers, or set "proxyApi": true.'),
    );
  }
  if (!/retry-after|\*/i.test(reply.headers.get('access-control-expose-headers') ?? '')) {
    const fix = 'Have the API list it in Access-Control-Expose-Headers, or set "proxyApi": true.';
    findings.push(warn('CORS: the page cannot read Retry-After, so it picks its own pauses.', fix));
  }
  return findings;
}

async function refusedInPreflight(apiBaseUrl: string, probe: Probe): Promise<string | undefined> {
  const url = joinUrl(apiBaseUrl, '/order_drafts/check:submitConfiguration');
  const refused = await refusedHeaders(probe, url, 'POST', SENT_HEADERS);
  if (!refused) return 'preflight requests';
  return refused.length > 0 ? `the headers ${refused.join(', ')}` : undefined;
}

const CLOSURES: Record<OfferClosure, [state: string, fix: string]> = {
  expired: ['has expired', 'Create a new offer.'],
  withdrawn: ['is archived', 'Unarchive it, or create a new offer.'],
  usedUp: ['is used up', 'Create a new offer, with a higher max_uses if several customers share it.'],
  pending: ['awaits approval', 'Send the link once its terms are approved.'],
  rejected: ['was rejected', 'Create a new offer with other terms.'],
  blocked: ['is blocked by its terms', "Clear the blocking reasons in the offer's policy."],
  closed: ['is not active', "Look at the offer's status on the platform."],
};

export async function checkOffer(apiBaseUrl: string, hash: string, probe: Probe): Promise<Finding[]> {
  const reply = await probe.call(resolveUrl(apiBaseUrl, hash));
  if (reply.status === 404) {
    const fix = 'Copy the part of the link after /i/, which is case-sensitive, and check apiBaseUrl.';
    return [fail(`The platform knows no offer "${hash}".`, fix)];
  }
  const parsed = v.safeParse(OfferSchema, jsonOf(reply));
  if (reply.status !== 200 || !parsed.success) {
    const fix = 'Check apiBaseUrl, and that no gateway in front of the API asks for a sign-in.';
    return [fail(`Resolving "${hash}" gave status ${reply.status} and no offer.`, fix)];
  }
  const offer = parsed.output;
  const name = `"${hash}" (${offer.product_name ?? 'no product name'})`;
  const closure = offerClosure(offer);
  if (!closure) return [ok(`${name} resolves and is open.`)];
  const [state, fix] = CLOSURES[closure];
  return [fail(`${name} resolves, but ${state}.`, fix)];
}
