import * as v from 'valibot';
import { onTestFinished, vi } from 'vitest';
import { ServerConfigSchema } from '../../../src/config/server-config';
import { listen } from '../../../src/server/listen';
import { createWizardApp } from '../../../src/server/wizard-app';
import { stubServer } from './stub-server';

/** Serves dist/client for one test, by default in front of an API that knows nothing. Returns its origin. */
export async function startWizard(config = {}) {
  const apiBaseUrl = config.apiBaseUrl ?? (await stubServer(() => ({ status: 404 }))).url;
  const listener = await listen('127.0.0.1', 0);
  listener.serve(createWizardApp(v.parse(ServerConfigSchema, { ...config, apiBaseUrl })).fetch);
  onTestFinished(listener.close);
  return listener.url;
}

/** A response's Content-Security-Policy, as sources by directive. */
export function policyOf(response) {
  const directives = response.headers.get('content-security-policy').split('; ');
  return Object.fromEntries(directives.map((text) => text.split(' ')).map(([name, ...rest]) => [name, rest]));
}

export function captureWarnings() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.flat();
}
