import { type Credentials, withToken } from './credentials';
import { type Pause, withRetries } from './retry';
import { type ApiRequest, send } from './send';

export interface Connection {
  baseUrl: string;
  credentials: Credentials;
  pause: Pause;
}

export function sendSignedIn<T>({ baseUrl, credentials }: Connection, request: ApiRequest<T>): Promise<T> {
  return withToken(credentials, (token) => send(baseUrl, request, token));
}

export function sendRepeatable<T>(connection: Connection, request: ApiRequest<T>): Promise<T> {
  return withRetries(() => sendSignedIn(connection, request), connection.pause);
}
