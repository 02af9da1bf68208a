import * as oauth from 'oauth4webapi';
import { SIGN_IN_PROXY_PATH, type SignInEndpoint } from '../config/sign-in-endpoints';
import type { SignInProblem } from './token-source';

const TIMEOUT_MS = 20_000;

/** Calls `url`, or with `proxyApi` has `serve` call it. No cookies are sent either way. */
export function callProvider(
  endpoint: SignInEndpoint,
  proxyApi: boolean,
  url: string,
  init: RequestInit,
): Promise<Response> {
  const timeout = new AbortController();
  setTimeout(() => timeout.abort(), TIMEOUT_MS);
  return fetch(proxyApi ? new URL(SIGN_IN_PROXY_PATH + endpoint, document.baseURI) : url, {
    ...init,
    credentials: 'omit',
    signal: timeout.signal,
    // Under the page's `no-referrer`, some browsers send `Origin: null` to their own site.
    ...(proxyApi && { referrerPolicy: 'strict-origin' }),
  });
}

/** The OAuth error code in the provider's refusal, such as `invalid_grant`. */
export function errorCodeOf(error: unknown): string | undefined {
  if (error instanceof oauth.WWWAuthenticateChallengeError)
    return error.cause[0]?.parameters.error ?? 'invalid_client';
  const hasCode =
    error instanceof oauth.ResponseBodyError || error instanceof oauth.AuthorizationResponseError;
  return hasCode ? error.error : undefined;
}

function statusOf(error: unknown): number | undefined {
  if (error instanceof oauth.ResponseBodyError) return error.status;
  return error instanceof Error && error.cause instanceof Response ? error.cause.status : undefined;
}

export function isOutage(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof DOMException) return true;
  const status = statusOf(error) ?? 0;
  return status === 429 || status >= 500;
}

/** Logs the cause for the operator, and returns the problem to show to the customer. */
export function explainFailure(error: unknown): SignInProblem {
  const code = errorCodeOf(error);
  const { error_description: description, message } = error as Partial<oauth.ResponseBodyError>;
  const status = statusOf(error);
  const cause = [code ?? message, description, status && `status ${status}`].filter(Boolean).join(', ');
  console.warn(`Sign-in failed: ${cause}`);
  if (error instanceof oauth.AuthorizationResponseError && code === 'access_denied') return 'refused';
  return isOutage(error) ? 'unreachable' : 'failed';
}
