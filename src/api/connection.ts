import { type Credentials, withToken } from './credentials';
import { type Pause, withRetries } from './retry';
import { type ApiRequest, send } from './send';

export interface Connection {
  baseUrl: string;
  credentials: Credentials;
  pause: Pause;
}

export function sendSignedIn<T>({ baseUrl, credentials }: Connection, request: ApiRequest<T>): Promise<T> {
  return withToken(credentials, async (token) => {
    const reply = await send(baseUrl, request, token);
    // Resolve treats an invalid token as anonymous, so its success does not prove that the token is valid.
    if (!request.path.startsWith('/offers:resolve')) credentials.accept?.(token);
    return reply;
  });
}

export function sendWithRetries<T>(connection: Connection, request: ApiRequest<T>): Promise<T> {
  return withRetries(() => sendSignedIn(connection, request), connection.pause);
}
