import * as v from 'valibot';
import type { DeviceFlowConfig } from '../../config/config';
import { DEVICE_ENDPOINTS } from '../../config/sign-in-endpoints';
import { joinUrl, jsonOf, type UpstreamResponse } from '../../server/http/upstream';
import {
  CORS_NOT_NEEDED,
  disallowedHeaders,
  type Finding,
  fail,
  isBusyOrDown,
  ok,
  type Probe,
  parseOAuthError,
  plainHttpWarnings,
} from './probe';

const CodeSchema = v.object({
  device_code: v.string(),
  user_code: v.string(),
  verification_uri: v.string(),
  expires_in: v.number(),
});

const BASE_URL_FIX =
  'Set deviceFlow.baseUrl to the base of the auth server, such as "https://akua.dev/api/auth".';

/** Requests a code and polls once. Nobody is shown the code, so it expires unused. */
export async function checkDeviceFlow(
  deviceFlow: DeviceFlowConfig,
  proxyApi: boolean,
  probe: Probe,
): Promise<Finding[]> {
  const { baseUrl, clientId: client_id, scope } = deviceFlow;
  const call = (endpoint: keyof typeof DEVICE_ENDPOINTS, body?: object): Promise<UpstreamResponse> => {
    const init = {
      method: DEVICE_ENDPOINTS[endpoint],
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    };
    return probe.call(joinUrl(baseUrl, `/${endpoint}`), init, proxyApi ? 'server' : 'page');
  };

  const issued = await call('device/code', { client_id, scope });
  const code = jsonOf(issued);
  if (issued.status !== 200 || !v.is(CodeSchema, code)) return [diagnoseCodeError(issued)];

  const grant_type = 'urn:ietf:params:oauth:grant-type:device_code';
  const poll = parseOAuthError(
    await call('device/token', { grant_type, client_id, device_code: code.device_code }),
  );
  const session = await call('get-session');
  return [
    ok(`The provider issues device codes. Customers approve them at ${code.verification_uri}`),
    ['authorization_pending', 'slow_down'].includes(poll.code)
      ? ok('device/token waits for the approval.')
      : fail(`device/token answers with ${poll.text}, where it should wait for the approval.`, BASE_URL_FIX),
    session.status === 401 || (session.status === 200 && jsonOf(session) !== undefined)
      ? ok('get-session answers.')
      : fail(
          `get-session answers with status ${session.status} and no session, so accounts cannot be read.`,
          BASE_URL_FIX,
        ),
    ...(proxyApi ? [CORS_NOT_NEEDED.proxied] : await checkCors(baseUrl, probe)),
  ];
}

function diagnoseCodeError(response: UpstreamResponse): Finding {
  const { code, text } = parseOAuthError(response);
  const problem = `device/code gave no code (${text}).`;
  if (/client/.test(code))
    return fail(problem, 'Set deviceFlow.clientId to an id that the platform has issued to you.');
  if (code === 'invalid_scope') return fail(problem, 'Check deviceFlow.scope.');
  return fail(
    problem,
    isBusyOrDown(response.status) ? 'The provider is busy or down. Try again later.' : BASE_URL_FIX,
  );
}

async function checkCors(baseUrl: string, probe: Probe): Promise<Finding[]> {
  if (new URL(baseUrl).origin === probe.origin) return [CORS_NOT_NEEDED.sameOrigin];
  const blocked: string[] = [];
  for (const [endpoint, method] of Object.entries(DEVICE_ENDPOINTS)) {
    const headers = [
      ...(endpoint.startsWith('device/') ? [] : ['authorization']),
      ...(method === 'POST' ? ['content-type'] : []),
    ];
    if ((await disallowedHeaders(probe, joinUrl(baseUrl, `/${endpoint}`), method, headers))?.length !== 0)
      blocked.push(endpoint);
  }
  return [
    ...plainHttpWarnings('deviceFlow.baseUrl', baseUrl),
    blocked.length > 0
      ? fail(
          `CORS: the provider does not allow ${probe.origin} to call ${blocked.join(', ')}.`,
          'Set "proxyApi": true, and run the wizard with serve.',
        )
      : ok(`CORS: the provider allows calls from ${probe.origin}.`),
  ];
}
