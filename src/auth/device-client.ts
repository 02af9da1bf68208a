import * as oauth from 'oauth4webapi';
import * as v from 'valibot';
import { maybe, WebAddress } from '../api/lenient';
import type { DeviceFlowConfig } from '../config/config';
import type { DEVICE_ENDPOINTS } from '../config/sign-in-endpoints';
import type { SafeStorage } from '../lib/safe-storage';
import { sleep } from '../lib/time';
import { callProvider, errorCodeOf, explainFailure, isOutage } from './provider-calls';
import type { Session } from './stored-session';
import type { Approval, SignInProblem } from './token-source';

// Both from RFC 8628.
const DEFAULT_INTERVAL_S = 5;
const SLOW_DOWN_S = 5;
const RETRY_DELAYS_MS = [500, 1500, 4000];

const CodeSchema = v.object({
  version: v.literal(1),
  deviceCode: v.string(),
  code: v.string(),
  url: WebAddress,
  urlWithCode: WebAddress,
  intervalSeconds: v.number(),
  expiresAt: v.number(),
});
type Code = v.InferOutput<typeof CodeSchema>;

const SessionReplySchema = v.object({
  user: v.object({ id: v.string(), email: maybe(v.string()), emailVerified: maybe(v.boolean()) }),
});

export interface DeviceSettings {
  deviceFlow: DeviceFlowConfig;
  proxyApi: boolean;
}

export interface SignInOptions {
  /** Where the code is stored, so that a phone that reloads this tab during the approval resumes with it. */
  key: string;
  signal: AbortSignal;
  show: (approval: Omit<Approval, 'cancel'>) => void;
}

export interface DeviceClient {
  /** Undefined if it was cancelled. */
  signIn: (options: SignInOptions) => Promise<Session | SignInProblem | undefined>;
  /** Whether the session is now ended at the provider. */
  endSession: (token: string) => Promise<boolean>;
}

/** The device flow of RFC 8628, as Better Auth serves it. */
export function createDeviceClient(
  { deviceFlow, proxyApi }: DeviceSettings,
  tabStorage: SafeStorage,
): DeviceClient {
  const base = deviceFlow.baseUrl.replace(/\/*$/, '/');
  const client = { client_id: deviceFlow.clientId };
  const server = {
    issuer: base,
    device_authorization_endpoint: `${base}device/code`,
    token_endpoint: `${base}device/token`,
  };

  // Better Auth takes JSON where the standard has a form.
  const optionsFor = (endpoint: 'device/code' | 'device/token') => ({
    [oauth.allowInsecureRequests]: base.startsWith('http:'),
    [oauth.customFetch]: (url: string, { body }: { body: URLSearchParams }) =>
      callProvider(endpoint, proxyApi, url, jsonPost(Object.fromEntries(body))),
  });

  /** Retries through a short outage, because a session that is lost here stays valid for a year. */
  async function fetchWithToken(
    endpoint: keyof typeof DEVICE_ENDPOINTS,
    token: string,
    init?: RequestInit,
  ): Promise<Response> {
    const headers = { ...init?.headers, authorization: `Bearer ${token}` };
    const call = (): Promise<Response> =>
      callProvider(endpoint, proxyApi, base + endpoint, { ...init, headers, cache: 'no-store' });
    for (const delay of RETRY_DELAYS_MS) {
      const response = await call().catch(() => undefined);
      if (response && response.status < 500 && response.status !== 429) return response;
      await sleep(delay);
    }
    return call();
  }

  async function endSession(token: string): Promise<boolean> {
    // `keepalive`, because the customer may close the tab straight after signing out.
    const response = await fetchWithToken('sign-out', token, { ...jsonPost({}), keepalive: true }).catch(
      () => undefined,
    );
    // 401 means that the session had already ended.
    if (response?.ok || response?.status === 401) return true;
    console.warn(`Sign-out failed: ${response ? `status ${response.status}` : 'no reply'}`);
    return false;
  }

  async function requestCode(): Promise<Code> {
    const scope: Record<string, string> = deviceFlow.scope ? { scope: deviceFlow.scope } : {};
    const response = await oauth.deviceAuthorizationRequest(
      server,
      client,
      oauth.None(),
      scope,
      optionsFor('device/code'),
    );
    const reply = await oauth.processDeviceAuthorizationResponse(server, client, response);
    return v.parse(CodeSchema, {
      version: 1,
      deviceCode: reply.device_code,
      code: reply.user_code,
      // Older releases of Better Auth give a path.
      url: new URL(reply.verification_uri, base).href,
      urlWithCode: new URL(reply.verification_uri_complete ?? reply.verification_uri, base).href,
      intervalSeconds: Math.max(1, reply.interval ?? DEFAULT_INTERVAL_S),
      expiresAt: Date.now() + reply.expires_in * 1000,
    });
  }

  async function redeem({ deviceCode }: Code): Promise<string> {
    const response = await oauth.deviceCodeGrantRequest(
      server,
      client,
      oauth.None(),
      deviceCode,
      optionsFor('device/token'),
    );
    return (await oauth.processDeviceCodeResponse(server, client, response)).access_token;
  }

  async function poll(
    code: Code,
    { signal, show }: SignInOptions,
  ): Promise<{ token: string } | SignInProblem | undefined> {
    let { intervalSeconds } = code;
    let status: Approval['status'] = 'pending';
    while (!signal.aborted) {
      show({ code: code.code, url: code.url, urlWithCode: code.urlWithCode, status });
      await sleep(intervalSeconds * 1000);
      if (signal.aborted) break;
      try {
        return { token: await redeem(code) };
      } catch (error) {
        const reason = errorCodeOf(error);
        if (reason === 'access_denied') return 'codeDenied';
        if (reason === 'expired_token' || Date.now() >= code.expiresAt) return 'codeExpired';
        if (reason === 'slow_down') intervalSeconds += SLOW_DOWN_S;
        else if (reason !== 'authorization_pending' && !isOutage(error)) throw error;
        const waiting = intervalSeconds > code.intervalSeconds ? 'slowed' : 'pending';
        status = isOutage(error) && reason !== 'slow_down' ? 'unreachable' : waiting;
      }
    }
    return undefined;
  }

  async function readSession(token: string, approvalUrl: string): Promise<Session> {
    const response = await fetchWithToken('get-session', token);
    const reply = v.safeParse(SessionReplySchema, await response.json().catch(() => undefined));
    if (!reply.success) throw new Error('get-session did not name the account', { cause: response });
    return { version: 1, account: reply.output.user, accessToken: token, approvalUrl };
  }

  async function signIn(options: SignInOptions): Promise<Session | SignInProblem | undefined> {
    const { key, signal } = options;
    let token: string | undefined;
    try {
      const code = tabStorage.read(key, CodeSchema) ?? (await requestCode());
      if (!signal.aborted) tabStorage.write(key, code);
      const outcome = await poll(code, options);
      if (typeof outcome !== 'object') return outcome;
      token = outcome.token;
      const session = await readSession(token, code.url);
      if (signal.aborted) return undefined;
      token = undefined;
      return session;
    } catch (error) {
      return explainFailure(error);
    } finally {
      // A session that was issued but will not be used.
      if (token) void endSession(token);
    }
  }

  return { signIn, endSession };
}

function jsonPost(body: object): RequestInit {
  const headers = { accept: 'application/json', 'content-type': 'application/json' };
  return { method: 'POST', headers, body: JSON.stringify(body) };
}
