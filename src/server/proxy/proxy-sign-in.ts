import * as v from 'valibot';
import type { Config } from '../../config/config';
import { DEVICE_ENDPOINTS, isEntra, OIDC_ENDPOINTS } from '../../config/sign-in-endpoints';
import { httpUrl } from '../../lib/http-url';
import type { DiscoveryCache } from '../http/discovery';
import { UNCACHED_HEADERS } from '../http/security-headers';
import { joinUrl, jsonOf, type UpstreamResponse } from '../http/upstream';
import { forward, notForwarded, upstreamFailure } from './forward';

const HEADERS = ['accept', 'authorization', 'content-type'];

// Only the code is logged: a description can quote the request.
const OAuthErrorSchema = v.object({ error: v.pipe(v.string(), v.regex(/^[\w.-]{1,64}$/)) });
const PENDING_CODES = ['authorization_pending', 'slow_down'];

/**
 * Forwards a sign-in call to the configured provider. The request only names an endpoint: its address comes from
 * the config, or from the discovery document that the server read itself.
 */
export async function proxySignIn(
  request: Request,
  endpoint: string,
  { oidc, deviceFlow }: Config,
  discoveryCache: DiscoveryCache,
): Promise<Response> {
  const name = `sign-in ${endpoint}`;
  const isAllowedBy = (endpoints: Record<string, string>): boolean => endpoints[endpoint] === request.method;
  const send = (url: string, headers: string[]): Promise<Response> =>
    forward(request, { name, url, headers, onResponse: (response) => logOAuthError(name, response) });

  if (deviceFlow && isAllowedBy(DEVICE_ENDPOINTS))
    return send(joinUrl(deviceFlow.baseUrl, `/${endpoint}`), HEADERS);
  if (!oidc || !isAllowedBy(OIDC_ENDPOINTS)) return notForwarded();

  const discovery = await discoveryCache.read();
  if (!discovery) return upstreamFailure(502, name, 'no discovery document');
  if (endpoint === 'discovery') return Response.json(discovery, { headers: UNCACHED_HEADERS });
  if (httpUrl(discovery.issuer) !== httpUrl(oidc.issuer))
    return upstreamFailure(502, name, 'discovery names another issuer');
  const url = httpUrl(discovery[`${endpoint}_endpoint`]);
  if (!url) return notForwarded();
  const isDowngrade = url.startsWith('http:') && new URL(oidc.issuer).protocol === 'https:';
  if (isDowngrade) return upstreamFailure(502, name, 'the endpoint is plain http');
  // Only Entra needs `Origin`. Other providers reject an unregistered one, and the proxy exists to avoid registering it.
  return send(url, isEntra(discovery) ? [...HEADERS, 'origin'] : HEADERS);
}

function logOAuthError(name: string, response: UpstreamResponse): void {
  if (response.status < 400) return;
  const body = jsonOf(response);
  const code = v.is(OAuthErrorSchema, body) ? body.error : 'no error code';
  if (!PENDING_CODES.includes(code))
    console.warn(`Proxy: ${name} was refused: status ${response.status}, ${code}.`);
}
