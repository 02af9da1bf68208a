import * as v from 'valibot';
import { maybe } from '../../api/lenient';
import type { Config } from '../../config/config';
import { fitsInPolicy } from '../../config/server-config';
import { httpUrl } from '../../lib/http-url';
import { pagePolicy } from '../http/security-headers';
import { callUpstream, failureReason, joinUrl, jsonOf } from '../http/upstream';

const REFRESH_MS = 60 * 60_000;
const RETRY_MS = 10_000;
const TIME_LIMIT_MS = 5_000;

const EndpointsSchema = v.object({
  token_endpoint: v.string(),
  userinfo_endpoint: maybe(v.string()),
  revocation_endpoint: maybe(v.string()),
});

export const discoveryUrl = (issuer: string): string => joinUrl(issuer, '/.well-known/openid-configuration');

/** The origins that the page calls to sign in. Some providers keep endpoints away from the issuer. */
export function originsIn(issuer: string, discovery?: unknown): string[] {
  const { success, output } = v.safeParse(EndpointsSchema, discovery);
  const endpoints = success ? Object.values(output) : [];
  const origins = [issuer, ...endpoints].flatMap((url) => (url && httpUrl(url) ? [new URL(url).origin] : []));
  return [...new Set(origins)].filter(fitsInPolicy);
}

interface PagePolicy {
  /** Settles once the provider has been asked for the first time; renews in the background after that. */
  ready(): Promise<void>;
  current(): string;
}

/** The page's Content-Security-Policy, kept in step with the provider's endpoints. */
export function watchPolicy(config: Config, styleHash: string): PagePolicy {
  const issuer = config.oidc?.issuer;
  let policy = pagePolicy(config, issuer ? originsIn(issuer) : [], styleHash);
  if (!issuer) return { ready: async () => {}, current: () => policy };
  let first: Promise<void> | undefined;
  let dueAt = 0;

  const discover = async (): Promise<void> => {
    dueAt = Date.now() + RETRY_MS;
    let problem: string;
    try {
      const reply = await callUpstream(discoveryUrl(issuer), TIME_LIMIT_MS);
      const discovery = jsonOf(reply);
      if (v.is(EndpointsSchema, discovery)) {
        policy = pagePolicy(config, originsIn(issuer, discovery), styleHash);
        dueAt = Date.now() + REFRESH_MS;
        return;
      }
      problem = `status ${reply.status} with no token endpoint`;
    } catch (error) {
      problem = failureReason(error);
    }
    console.warn(`Sign-in: discovery at ${issuer} failed: ${problem}. Run "offer-wizard check".`);
  };

  return {
    ready(): Promise<void> {
      const running = Date.now() >= dueAt ? discover() : Promise.resolve();
      first ??= running;
      return first;
    },
    current: () => policy,
  };
}
