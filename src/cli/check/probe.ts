import * as v from 'valibot';
import { maybe } from '../../api/lenient';
import { callUpstream, failureReason, jsonOf, type UpstreamResponse } from '../../server/http/upstream';

const TIMEOUT_MS = 8_000;
// Where `serve` listens by default: the best guess when the public address is not given.
const DEFAULT_ORIGIN = 'http://127.0.0.1:8080';

export type Finding =
  { level: 'ok' | 'skip'; text: string } | { level: 'warn' | 'fail'; text: string; fix: string };

export const ok = (text: string): Finding => ({ level: 'ok', text });
export const skip = (text: string): Finding => ({ level: 'skip', text });
export const warn = (text: string, fix: string): Finding => ({ level: 'warn', text, fix });
export const fail = (text: string, fix: string): Finding => ({ level: 'fail', text, fix });

export const CORS_NOT_NEEDED = {
  proxied: ok('CORS is not needed: proxyApi is on.'),
  sameOrigin: ok('CORS is not needed: the origin is the same.'),
};

export const isBusyOrDown = (status: number): boolean => status === 429 || status >= 500;

/** Control characters are dropped, because a finding can quote a seller or a remote server. */
export function formatFinding(finding: Finding): string {
  const lines = [`${finding.level.toUpperCase().padEnd(4)}  ${finding.text}`];
  if ('fix' in finding) lines.push(`      Fix: ${finding.fix}`);
  return lines.map((line) => `  ${line.replace(/\p{Cc}/gu, ' ')}`).join('\n');
}

/** Makes the requests that the wizard's page or server would make. */
export interface Probe {
  origin: string;
  isOriginGuessed: boolean;
  /** Throws an UnreachableError when there is no response. Requests from the server have no `Origin`. */
  call(url: string, init?: RequestInit, from?: 'page' | 'server'): Promise<UpstreamResponse>;
  /** Whether a browser would let the page read this response (CORS). */
  isReadable(url: string, response: UpstreamResponse): boolean;
}

export class UnreachableError extends Error {}

export function createProbe(publicOrigin: string | undefined): Probe {
  const origin = publicOrigin ?? DEFAULT_ORIGIN;
  return {
    origin,
    isOriginGuessed: publicOrigin === undefined,
    call: (url, init, from = 'page') =>
      callUpstream(url, TIMEOUT_MS, {
        ...init,
        headers: { ...(from === 'page' && { origin }), ...init?.headers },
      }).catch((error) => {
        throw new UnreachableError(`${url} cannot be reached (${failureReason(error)}).`);
      }),
    isReadable: (url, { headers }) =>
      new URL(url).origin === origin ||
      ['*', origin].includes(headers.get('access-control-allow-origin') ?? ''),
  };
}

/** Turns an UnreachableError into a finding that names the config's `key`. */
export function reportUnreachable(key: string): (error: unknown) => Finding[] {
  return (error) => {
    if (!(error instanceof UnreachableError)) throw error;
    return [fail(error.message, `Check ${key}, the host's certificate, and that this machine may reach it.`)];
  };
}

export function plainHttpWarnings(key: string, address: string): Finding[] {
  const { protocol, hostname } = new URL(address);
  if (protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) return [];
  return [
    warn(`${key} is plain http, which an https page may not call.`, `Use an https address for ${key}.`),
  ];
}

/** Sends a CORS preflight. Returns the headers among `names` that it disallows, or undefined if it fails. */
export async function disallowedHeaders(
  probe: Probe,
  url: string,
  method: string,
  names: string[],
): Promise<string[] | undefined> {
  const headers = { 'access-control-request-method': method, 'access-control-request-headers': names.join() };
  const response = await probe.call(url, { method: 'OPTIONS', headers });
  if (response.status >= 300 || !probe.isReadable(url, response)) return undefined;
  const allowed = (response.headers.get('access-control-allow-headers') ?? '').toLowerCase().split(/\s*,\s*/);
  // In the Fetch standard, the wildcard does not cover Authorization.
  return names.filter(
    (name) => !allowed.includes(name) && !(allowed.includes('*') && name !== 'authorization'),
  );
}

const OAuthErrorSchema = v.fallback(
  v.object({ error: maybe(v.string()), error_description: maybe(v.string()) }),
  {},
);

/** `text` joins the status, the error code and the description, for a finding. */
export function parseOAuthError(response: UpstreamResponse): { code: string; text: string } {
  const { error: code = '', error_description: description } = v.parse(OAuthErrorSchema, jsonOf(response));
  const text = [`status ${response.status}`, code, description && `"${description.slice(0, 200)}"`];
  return { code, text: text.filter(Boolean).join(', ') };
}
