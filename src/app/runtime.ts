import { onlineManager, QueryClient } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import type { Connection } from '../api/connection';
import { type Pause, sleep } from '../api/retry';
import type { TokenSource } from '../auth/token-source';
import type { SafeStorage } from '../lib/safe-storage';
import type { Boot } from './boot';
import { withFullSignOut } from './sign-out';

export interface Surroundings {
  boot: Boot;
  /** Where the app is served from, ending in a slash. */
  baseUrl: string;
  tokens: TokenSource;
  /** Shared by all tabs, and kept after they close. Never holds a token. */
  deviceStorage: SafeStorage;
  tabStorage: SafeStorage;
  pause?: Pause;
}

/** Everything outside React that the app runs on. */
export interface Runtime extends Surroundings {
  connection: Connection;
  queries: QueryClient;
}

/** Retries are not spent while offline. */
async function pauseUntilOnline(ms: number): Promise<void> {
  do await sleep(ms);
  while (!onlineManager.isOnline());
}

export function createRuntime(surroundings: Surroundings): Runtime {
  const { boot, baseUrl, pause = pauseUntilOnline } = surroundings;
  const { proxyApi, apiBaseUrl } = boot.config;
  // The API client does the retrying. Structural sharing would drop keys such as `__proto__` from replies.
  const queries = new QueryClient({
    defaultOptions: { queries: { retry: false, structuralSharing: false } },
  });
  const tokens = withFullSignOut(surroundings, queries);
  return {
    ...surroundings,
    connection: { baseUrl: proxyApi ? `${baseUrl}api` : apiBaseUrl, credentials: tokens, pause },
    queries,
    tokens,
  };
}

export const RuntimeContext = createContext<Runtime | undefined>(undefined);

export function useRuntime(): Runtime {
  const runtime = useContext(RuntimeContext);
  if (!runtime) throw new Error('This must be rendered inside <App>.');
  return runtime;
}
