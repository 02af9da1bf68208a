import * as v from 'valibot';
import type { Config } from '../../config/config';
import { DEVICE_ENDPOINTS, isEntra, OIDC_ENDPOINTS } from '../../config/sign-in-endpoints';
import { httpUrl } from '../../lib/http-url';
import type { DiscoveryWatch } from '../http/discovery';
import { UNCACHED_HEADERS } from '../http/security-headers';
import { joinUrl, jsonOf, type Reply } from '../http/upstream';
import { failure, forward, notForwarded } from './forward';

const HEADERS = ['accept', 'authorization', 'content-type'];

// Only the code is logged: a description can quote the request.
const RefusalSchema = v.object({ error: v.pipe(v.string(), v.regex(/^[\w.-]{1,64}$/)) });
const STILL_WAITING = ['authorization_pending', 'slow_down'];

/**
 * Forwards a sign-in call to the configured provider. The request only names an endpoint: its address comes from
 * the config, or from the discovery document that the server read itself.
 */
export async function proxySignIn(
  request: Request,
  endpoint: string,
  { oidc, deviceFlow }: Config,
  watch: DiscoveryWatch,
): Promise<Response> {
  const name = `sign-in ${endpoint}`;
  const isOneOf = (endpoints: Record<string, string>): boolean => endpoints[endpoint] === request.method;
  const send = (url: string, headers: string[]): Promise<Response> =>
    forward(request, { name, url, headers, onReply: (reply) => logRefusal(name, reply) });

  if (deviceFlow && isOneOf(DEVICE_ENDPOINTS))
    return send(joinUrl(deviceFlow.baseUrl, `/${endpoint}`), HEADERS);
  if (!oidc || !isOneOf(OIDC_ENDPOINTS)) return notForwarded();

  const discovery = await watch.read();
  if (!discovery) return failure(502, name, 'no discovery document');
  if (endpoint === 'discovery') return Response.json(discovery, { headers: UNCACHED_HEADERS });
  if (httpUrl(discovery.issuer) !== httpUrl(oidc.issuer))
    return failure(502, name, 'discovery names another issuer');
  const url = httpUrl(discovery[`${endpoint}_endpoint`]);
  if (!url) return notForwarded();
  if (url.startsWith('http:') && new URL(oidc.issuer).protocol === 'https:')
    return failure(502, name, 'the endpoint is plain http');
  // Other providers refuse an `Origin` that they do not list, and the proxy is there to make listing needless.
  return send(url, isEntra(discovery) ? [...HEADERS, 'origin'] : HEADERS);
}

function logRefusal(name: string, reply: Reply): void {
  if (reply.status < 400) return;
  const body = jsonOf(reply);
  const code = v.is(RefusalSchema, body) ? body.error : 'no error code';
  if (!STILL_WAITING.includes(code))
    console.warn(`Proxy: ${name} was refused: status ${reply.status}, ${code}.`);
}
