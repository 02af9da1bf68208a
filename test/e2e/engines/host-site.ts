import { readFileSync } from 'node:fs';
import { listen } from '../../../src/server/listen';
import { test as base } from './fixtures';

const TURBO = 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js';

export const test = base.extend<any>({
  /** Opens a page of a listed site, whose policy allows the wizard's script and frame and nothing inline. */
  visit: async ({ serve, tab }, use) => {
    const listener = await listen('127.0.0.1', 0);
    const origin = listener.url.replace('127.0.0.1', 'localhost');
    const wizard = await serve({ embedOrigins: [origin] });
    const policy = `default-src 'self'; script-src 'self' ${wizard.url}; frame-src ${wizard.url}`;
    let answer: (path: string) => Response;
    let visits = 0;
    listener.serve(({ url }) => answer(new URL(url).pathname));

    await use(async ({ body, css = '', script = '', hasTurbo = false, headers = {} }) => {
      const turbo = '<meta name="turbo-refresh-method" content="morph"><script src="/turbo.js"></script>';
      const page =
        () => `<!doctype html><html lang="en"><title>Host</title><link rel="stylesheet" href="/page.css">
        <script src="${wizard.url}/embed.js"></script><script defer src="/page.js"></script>${hasTurbo ? turbo : ''}
        <body>${typeof body === 'function' ? body() : body}`;
      const files = {
        '/page.css': ['text/css', css],
        '/page.js': ['text/javascript', `const wizard = document.querySelector('offer-wizard'); ${script}`],
        '/turbo.js': ['text/javascript', readFileSync(TURBO, 'utf8')],
      };
      answer = (path) => {
        const [type, content] = files[path] ?? ['text/html', page()];
        const fixed = {
          'content-type': type,
          'cache-control': 'no-store',
          'content-security-policy': policy,
        };
        return new Response(content, { headers: { ...fixed, ...headers } });
      };
      await tab.open(`${origin}/${++visits}`);
    });
    await listener.close();
  },
});
