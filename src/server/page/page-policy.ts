import type { Config } from '../../config/config';
import { type Discovery, type DiscoveryWatch, originsIn } from '../http/discovery';

/** The origins that the page calls. With `proxyApi` it calls none but its own. */
function calledOrigins({ proxyApi, apiBaseUrl, oidc, deviceFlow }: Config, discovery?: Discovery): string[] {
  if (proxyApi) return [];
  const provider = oidc?.issuer ?? deviceFlow?.baseUrl;
  return [...new Set([new URL(apiBaseUrl).origin, ...(provider ? originsIn(provider, discovery) : [])])];
}

/** The page's Content-Security-Policy, kept in step with the provider's endpoints. */
export function pagePolicy(config: Config, styleHash: string, watch: DiscoveryWatch): () => string {
  const build = (discovery?: Discovery) => ({
    discovery,
    text: [
      "default-src 'none'",
      "script-src 'self'",
      "worker-src 'self'",
      `style-src 'self' ${styleHash}`,
      "img-src 'self' data: https: http:",
      ["connect-src 'self'", ...calledOrigins(config, discovery)].join(' '),
      "base-uri 'self'",
      "form-action 'self'",
      `frame-ancestors ${config.embedOrigins.join(' ') || "'none'"}`,
    ].join('; '),
  });
  let policy = build();
  return () => {
    if (policy.discovery !== watch.current()) policy = build(watch.current());
    return policy.text;
  };
}
