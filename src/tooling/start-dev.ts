import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import type { ViteDevServer } from 'vite';
import { sandboxOptions } from '../cli/commands/sandbox';
import { stopOnSignal } from '../cli/commands/stop-on-signal';
import type { Config } from '../config/config';
import { startSandbox } from '../sandbox/start-sandbox';
import { printFailure } from '../server/cli-error';
import { createWizardApp } from '../server/wizard-app';

/** The sandbox, with the page coming from Vite: hot reload, but no pre-rendering and no policy. */
export async function startDev(vite: ViteDevServer, args: string[]): Promise<void> {
  const wizard = (config: Config): Hono => {
    const built = createWizardApp(config);
    return new Hono()
      .on('GET', ['/config.json', '/healthz', '/embed.js'], (c) => built.fetch(c.req.raw))
      .all('*', (c) => {
        const { incoming, outgoing } = c.env as HttpBindings;
        vite.middlewares(incoming, outgoing);
        return RESPONSE_ALREADY_SENT;
      });
  };
  try {
    const sandbox = await startSandbox({ ...sandboxOptions(args), wizard });
    stopOnSignal(() => vite.close().then(sandbox.close));
  } catch (error) {
    printFailure(error);
    process.exit();
  }
}
