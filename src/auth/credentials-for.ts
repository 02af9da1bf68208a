import { ApiError } from '../api/api-error';
import type { Credentials } from '../api/credentials';
import type { TokenSource } from './token-source';

/** One account's tokens. Work that outlasts its sign-in fails, and does not go on in the next customer's name. */
export function credentialsFor(accountId: string, tokens: TokenSource): Credentials {
  const isSignedIn = (): boolean => tokens.state.get().account?.id === accountId;

  function ifStillTheirs(token: string | undefined): string | undefined {
    if (!isSignedIn()) throw new ApiError(401);
    return token;
  }

  return {
    token: () => tokens.token().then(ifStillTheirs),
    renew: (refused) => tokens.renew(refused).then(ifStillTheirs),
    expire() {
      if (isSignedIn()) tokens.expire();
    },
  };
}
