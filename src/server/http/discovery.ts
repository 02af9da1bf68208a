import * as v from 'valibot';
import { maybe, WebAddress } from '../../api/lenient';
import { fitsInPolicy } from '../../config/server-config';
import { callUpstream, failureReason, joinUrl, jsonOf } from './upstream';

const REFRESH_MS = 60 * 60_000;
const RETRY_MS = 10_000;
const TIME_LIMIT_MS = 5_000;

export const DiscoverySchema = v.looseObject({
  token_endpoint: WebAddress,
  userinfo_endpoint: maybe(WebAddress),
  revocation_endpoint: maybe(WebAddress),
});

export type Discovery = v.InferOutput<typeof DiscoverySchema>;

export const discoveryUrl = (issuer: string): string => joinUrl(issuer, '/.well-known/openid-configuration');

/** The origins that sign-in calls. Some providers keep endpoints away from the issuer. */
export function originsIn(issuer: string, discovery?: Discovery): string[] {
  const urls = [
    issuer,
    discovery?.token_endpoint,
    discovery?.userinfo_endpoint,
    discovery?.revocation_endpoint,
  ];
  return [...new Set(urls.flatMap((url) => (url ? new URL(url).origin : [])))].filter(fitsInPolicy);
}

export interface DiscoveryWatch {
  /** Asks the provider if that is due. Waits for the answer only the first time. */
  ready(): Promise<void>;
  /** As `ready`, but waits for any answer that is on its way while there is no document. */
  read(): Promise<Discovery | undefined>;
  /** The same object until the provider is read again. */
  current(): Discovery | undefined;
}

/** The provider's discovery document, read again every hour. */
export function watchDiscovery(issuer: string | undefined): DiscoveryWatch {
  let discovery: Discovery | undefined;
  let first: Promise<void> | undefined;
  let latest = Promise.resolve();
  let dueAt = 0;

  async function discover(url: string): Promise<void> {
    dueAt = Date.now() + RETRY_MS;
    let problem: string;
    try {
      const reply = await callUpstream(url, TIME_LIMIT_MS);
      const { success, output } = v.safeParse(DiscoverySchema, jsonOf(reply));
      if (success) {
        discovery = output;
        dueAt = Date.now() + REFRESH_MS;
        return;
      }
      problem = `status ${reply.status} with no token endpoint`;
    } catch (error) {
      problem = failureReason(error);
    }
    console.warn(`Sign-in: discovery at ${issuer} failed: ${problem}. Run "offer-wizard check".`);
  }

  function ready(): Promise<void> {
    if (issuer && Date.now() >= dueAt) latest = discover(discoveryUrl(issuer));
    first ??= latest;
    return first;
  }

  return {
    ready,
    async read() {
      void ready();
      if (!discovery) await latest;
      return discovery;
    },
    current: () => discovery,
  };
}
