import { callUpstream, failureReason, type Reply } from '../../server/upstream';
import { type Finding, fail, warn } from './finding';

const TIME_LIMIT_MS = 8_000;
// Where `serve` listens by default: the best guess when the public address is not given.
const DEFAULT_ORIGIN = 'http://127.0.0.1:8080';

/** Calls that the wizard's page would make. */
export interface Probe {
  origin: string;
  isOriginGuessed: boolean;
  /** The reply; throws an Unreachable when there is none. */
  call(url: string, init?: RequestInit): Promise<Reply>;
  /** Whether a browser would let the page read this reply. */
  isReadable(url: string, reply: Reply): boolean;
}

class Unreachable extends Error {}

export function createProbe(publicOrigin: string | undefined): Probe {
  const origin = publicOrigin ?? DEFAULT_ORIGIN;
  return {
    origin,
    isOriginGuessed: publicOrigin === undefined,
    call: (url, init) =>
      callUpstream(url, TIME_LIMIT_MS, { ...init, headers: { origin, ...init?.headers } }).catch((error) => {
        throw new Unreachable(`${url} cannot be reached (${failureReason(error)}).`);
      }),
    isReadable: (url, { headers }) =>
      new URL(url).origin === origin ||
      ['*', origin].includes(headers.get('access-control-allow-origin') ?? ''),
  };
}

/** Turns a call that got no reply into a finding that blames the config's `key`. */
export function blame(key: string): (error: unknown) => Finding[] {
  return (error) => {
    if (!(error instanceof Unreachable)) throw error;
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
