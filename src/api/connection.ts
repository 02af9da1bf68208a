import { type Credentials, withToken } from './credentials';
import type { Pause } from './retry';
import { type ApiRequest, send } from './send';

export interface Connection {
  baseUrl: string;
  credentials: Credentials;
  pause: Pause;
}

export function sendSignedIn<T>({ baseUrl, credentials }: Connection, request: ApiRequest<T>): Promise<T> {
  return withToken(credentials, (token) => send(baseUrl, request, token));
}
