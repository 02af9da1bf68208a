import { AuthorizationResponseError, ResponseBodyError } from 'oauth4webapi';
import type { SignInProblem } from './token-source';

function isOutage(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof DOMException) return true;
  const cause = error instanceof Error ? error.cause : undefined;
  const status =
    error instanceof ResponseBodyError ? error.status : cause instanceof Response && cause.status;
  return status === 429 || Number(status) >= 500;
}

export function signInProblem(error: unknown): SignInProblem {
  if (error instanceof AuthorizationResponseError && error.error === 'access_denied') return 'refused';
  return isOutage(error) ? 'unreachable' : 'failed';
}
