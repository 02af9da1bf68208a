import { fileURLToPath } from 'node:url';
import { Hono } from 'hono';
import type { Config } from '../api/config';
import { COMMON_HEADERS, pagePolicy } from './security-headers';
import { readClientFiles } from './static/read-client-files';
import { sendResource } from './static/resource';

// The same folder from src/server and from dist/server.
const CLIENT_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../../dist/client', import.meta.url));

export function createWizardApp(config: Config): Hono {
  const files = readClientFiles(CLIENT_FOLDER);
  const app = new Hono();
  const policy = pagePolicy(config, config.oidc ? [new URL(config.oidc.issuer).origin] : [], []);
  const headers = { ...COMMON_HEADERS, 'cache-control': 'no-cache' };
  app.get('/healthz', (c) => c.json({ status: 'ok' }, 200, headers));
  app.get('/config.json', (c) => c.json(config, 200, headers));
  app.get('*', (c) => {
    const file = c.req.path === '/index.html' ? undefined : files.get(c.req.path.slice(1));
    if (file) return sendResource(file, c.req.raw);
    const shell = files.get('index.html');
    if (!shell || c.req.path.startsWith('/assets/')) return c.text('Not found.', 404, headers);
    return sendResource(
      { ...shell, headers: { ...shell.headers, ...headers, 'content-security-policy': policy } },
      c.req.raw,
    );
  });
  return app;
}
