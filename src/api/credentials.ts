import { ApiError, failedWith } from './api-error';

export interface Credentials {
  /** A token that is believed valid, or undefined when the customer has to sign in. */
  token: () => Promise<string | undefined>;
  /** A replacement for the refused token, or undefined when there is none. */
  renew: (refused: string) => Promise<string | undefined>;
  /** Called when the API has accepted this token. */
  accept?: (token: string) => void;
  /** Marks the session as expired, so that the page asks the customer to sign in again. */
  expire: () => void;
}

/** Renews a refused token once. A second refusal ends the session, so that nothing can loop. */
export async function withToken<T>(
  credentials: Credentials,
  call: (token: string) => Promise<T>,
): Promise<T> {
  let token = await credentials.token();
  for (let renewed = false; token !== undefined; renewed = true) {
    try {
      return await call(token);
    } catch (error) {
      if (!failedWith(error, 401)) throw error;
      token = renewed ? undefined : await credentials.renew(token);
    }
  }
  credentials.expire();
  throw new ApiError(401);
}
