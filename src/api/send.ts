import * as v from 'valibot';
import { attempt } from '../lib/attempt';
import { ApiError, ErrorBodySchema } from './api-error';
import { platformNow, syncClockToDateHeader } from './platform-clock';
import { parseRetryAfter } from './retry';

const TIMEOUT_MS = 20_000;

export interface ApiRequest<T> {
  method: 'GET' | 'POST';
  path: string;
  headers?: Record<string, string>;
  body?: unknown;
  reply: v.GenericSchema<unknown, T>;
}

/** Sends one request, and returns the parsed reply or throws an `ApiError`. */
export async function send<T>(baseUrl: string, request: ApiRequest<T>, token?: string): Promise<T> {
  const { method, path, body, reply } = request;
  const headers = { accept: 'application/json', ...request.headers };
  let response: Response;
  let json: unknown;
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS);
  try {
    response = await fetch(baseUrl.replace(/\/+$/, '') + path, {
      method,
      headers: {
        ...headers,
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
      },
      body: body === undefined ? undefined : JSON.stringify(body),
      credentials: 'omit',
      // Replies hold the customer's secrets, so none may reach the disk. In Chromium this costs a preflight for each call.
      cache: 'no-store',
      signal: timeout.signal,
    });
    syncClockToDateHeader(response.headers.get('date'));
    const text = await response.text();
    json = attempt(() => JSON.parse(text));
  } catch {
    throw new ApiError('network');
  } finally {
    clearTimeout(timer);
  }
  if (!response.ok) {
    const retryAfterMs = parseRetryAfter(response.headers.get('retry-after'), platformNow());
    throw new ApiError(response.status, v.parse(ErrorBodySchema, json).errors, retryAfterMs);
  }
  const parsed = v.safeParse(reply, json);
  if (!parsed.success) throw new ApiError('unreadable');
  return parsed.output;
}
