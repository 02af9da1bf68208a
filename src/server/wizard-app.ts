import { fileURLToPath } from 'node:url';
import { Hono } from 'hono';
import type { Config } from '../config/config';
import { createPages } from './page/create-pages';
import { dropForeignClick } from './page/drop-foreign-click';
import { proxyRequest } from './proxy/proxy-request';
import { COMMON_HEADERS, UNCACHED_HEADERS } from './security-headers';
import { readClientFiles } from './static/read-client-files';
import { sendResource } from './static/resource';

// The same folder from src/server and from dist/server.
const CLIENT_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../../dist/client', import.meta.url));

// A browser that asked for a script must not be handed the page in its place.
const LOOKS_LIKE_A_FILE = /^(assets\/|api\/|\.|[^/]*\.\w+$)/;

const plain = (status: number, text: string): Response =>
  new Response(text, {
    status,
    headers: { ...UNCACHED_HEADERS, 'content-type': 'text/plain; charset=utf-8' },
  });

/** Everything that `serve` answers: the built app, its config, the health check and the API proxy. */
export function createWizardApp({ basePath = '/', ...config }: Config & { basePath?: string }): Hono {
  const files = readClientFiles(CLIENT_FOLDER);
  const sendPage = createPages(config, basePath, files);
  const app = new Hono();

  app.all('*', ({ req: { raw: request } }) => {
    const url = new URL(request.url);
    if (url.pathname === '/healthz') return plain(200, 'ok');
    if (!`${url.pathname}/`.startsWith(basePath)) return plain(404, `The wizard is under ${basePath}`);
    const path = url.pathname.slice(basePath.length);

    if (config.proxyApi && path.startsWith('api/')) {
      return proxyRequest(request, config.apiBaseUrl, path.slice('api'.length));
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return new Response(null, { status: 405, headers: { ...COMMON_HEADERS, allow: 'GET, HEAD' } });
    }
    if (path === 'healthz') return plain(200, 'ok');
    if (path === 'config.json') return Response.json(config, { headers: UNCACHED_HEADERS });
    if (path === 'index.html') return sendPage(request, '', url.searchParams);

    if (path.startsWith('i/'))
      return dropForeignClick(request, url) ?? sendPage(request, path, url.searchParams);
    const file = files.get(path);
    if (file) return sendResource(file, request);
    return LOOKS_LIKE_A_FILE.test(path)
      ? plain(404, 'Not found.')
      : sendPage(request, path, url.searchParams);
  });

  app.onError((error) => {
    console.error(error);
    return plain(500, 'Something went wrong. Please try again.');
  });
  return app;
}
