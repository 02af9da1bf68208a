import { fileURLToPath } from 'node:url';
import { type Context, Hono } from 'hono';
import type { Config } from '../config/config';
import { SIGN_IN_PROXY_PATH } from '../config/sign-in-endpoints';
import { EARLY_CLICK, shortHash } from '../offer/link';
import { readClientFiles } from './client-files';
import { createDiscoveryCache } from './http/discovery';
import { sendResource } from './http/resource';
import { type HeaderMap, UNCACHED_HEADERS } from './http/security-headers';
import { createPages } from './page/create-pages';
import { proxyRequest } from './proxy/proxy-request';
import { proxySignIn } from './proxy/proxy-sign-in';

// The same folder from src/server and from dist/server.
const CLIENT_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../../dist/client', import.meta.url));

// A missing file gets a 404, not the HTML fallback.
const LOOKS_LIKE_A_FILE = /^(assets\/|api\/|\.|[^/]*\.\w+$)/;

const textResponse = (status: number, text: string, headers?: HeaderMap): Response =>
  new Response(text, {
    status,
    headers: { ...UNCACHED_HEADERS, 'content-type': 'text/plain; charset=utf-8', ...headers },
  });

/** The routes of `serve`: the built app, its config, the health check and the proxy. */
export function createWizardApp({ basePath = '/', ...config }: Config & { basePath?: string }): Hono {
  const files = readClientFiles(CLIENT_FOLDER);
  const discovery = createDiscoveryCache(config.oidc?.issuer);
  const sendPage = createPages(config, basePath, files, discovery);
  // Paths stay encoded, so that the proxy matches exactly what it forwards.
  const app = new Hono({ getPath: (request) => new URL(request.url).pathname });
  const wizard = app.basePath(basePath);
  const pathAfter = (prefix: string, c: Context): string => c.req.path.slice((basePath + prefix).length);

  app.all('/healthz', () => textResponse(200, 'ok'));
  if (config.proxyApi) {
    wizard.all(`/${SIGN_IN_PROXY_PATH}*`, (c) =>
      proxySignIn(c.req.raw, pathAfter(SIGN_IN_PROXY_PATH, c), config, discovery),
    );
    wizard.all('/api/*', (c) => proxyRequest(c.req.raw, config.apiBaseUrl, pathAfter('api', c)));
  }
  wizard
    .get('/healthz', () => textResponse(200, 'ok'))
    .get('/config.json', () => Response.json(config, { headers: UNCACHED_HEADERS }))
    .get('/index.html', (c) => sendPage(c.req.raw))
    .get(
      '/i/*',
      (c) =>
        stripCrossSiteClick(c) ?? sendPage(c.req.raw, shortHash(pathAfter('i/', c)), languageParameter(c)),
    )
    .get('*', (c) => {
      const path = pathAfter('', c);
      const file = files.get(path);
      if (file) return sendResource(file, c.req.raw);
      return LOOKS_LIKE_A_FILE.test(path) ? textResponse(404, 'Not found.') : sendPage(c.req.raw);
    })
    .on(['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'], '*', () =>
      textResponse(405, '', { allow: 'GET, HEAD' }),
    );

  return app
    .notFound(() => textResponse(404, `The wizard is under ${basePath}`))
    .onError((error) => {
      console.error(error);
      return textResponse(500, 'Something went wrong. Please try again.');
    });
}

/** The page's markup repeats it, so whatever a mail client has glued on, such as a claim token, is cut off. */
const languageParameter = ({ req }: Context): string | undefined =>
  /^[\w-]{1,35}/.exec(req.query('lang') ?? '')?.[0];

/** Redirects to the link without the early-click parameter, unless the request came from the landing page's origin. */
function stripCrossSiteClick({ req }: Context): Response | undefined {
  if (req.query(EARLY_CLICK) === undefined) return undefined;
  if ((req.header('sec-fetch-site') ?? 'same-origin') === 'same-origin') return undefined;
  const url = new URL(req.url);
  url.searchParams.delete(EARLY_CLICK);
  return textResponse(303, '', { location: url.pathname + url.search });
}
