import { onlineManager, QueryClient } from '@tanstack/react-query';
import type { Pause } from '../api/retry';
import type { Storages } from '../auth/pending-sign-in';
import type { TokenSource } from '../auth/token-source';
import { sleep } from '../lib/time';
import type { OrderRuntime } from '../order/session/order-services';
import { createFullSignOut, type FullSignOut } from '../order/session/sign-out';
import type { Boot } from './boot';

interface RuntimeOptions extends Storages {
  boot: Boot;
  /** Where the app is served from, ending in a slash. */
  baseUrl: string;
  tokens: TokenSource;
  pause?: Pause;
}

/** The state and services that live outside React. */
export type Runtime = OrderRuntime & Pick<RuntimeOptions, 'boot' | 'baseUrl'> & FullSignOut;

/** Retries are not used up while offline. */
async function pauseUntilOnline(ms: number): Promise<void> {
  do await sleep(ms);
  while (!onlineManager.isOnline());
}

export function createRuntime({ pause = pauseUntilOnline, ...options }: RuntimeOptions): Runtime {
  const { proxyApi, apiBaseUrl } = options.boot.config;
  // The API client does the retrying. Structural sharing would drop keys such as `__proto__` from replies.
  const queries = new QueryClient({
    defaultOptions: { queries: { retry: false, structuralSharing: false } },
  });
  const { tokens, signOutWithoutWindow } = createFullSignOut({ ...options, queries });
  const connection = { baseUrl: proxyApi ? `${options.baseUrl}api` : apiBaseUrl, credentials: tokens, pause };
  return { ...options, connection, queries, tokens, signOutWithoutWindow };
}
