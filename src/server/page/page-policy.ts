import type { Config } from '../../config/config';
import { type Discovery, originsIn } from '../http/discovery';

/** The origins that the page calls. With `proxyApi` it calls none but its own. */
function calledOrigins({ proxyApi, apiBaseUrl, oidc, deviceFlow }: Config, discovery?: Discovery): string[] {
  if (proxyApi) return [];
  const provider = oidc?.issuer ?? deviceFlow?.baseUrl;
  return [...new Set([new URL(apiBaseUrl).origin, ...(provider ? originsIn(provider, discovery) : [])])];
}

/** The page's Content-Security-Policy. */
export function pagePolicy(config: Config, styleHash: string, discovery?: Discovery): string {
  const { fontUrl } = config.brand;
  return [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    `style-src 'self' ${styleHash}`,
    "img-src 'self' data: https: http:",
    `font-src 'self'${fontUrl ? ` ${new URL(fontUrl).origin}` : ''}`,
    ["connect-src 'self'", ...calledOrigins(config, discovery)].join(' '),
    "base-uri 'self'",
    "form-action 'self'",
    `frame-ancestors ${config.embedOrigins.join(' ') || "'none'"}`,
  ].join('; ');
}
