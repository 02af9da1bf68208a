import { readdirSync } from 'node:fs';
import { missing } from '../support/missing';
import { test as base, installThrough } from './support/deployment';
import { expect } from './support/fixtures';
import { nginxPath, startNginx } from './support/start-nginx';

const test = base.extend<any>({
  prefix: ['/', { option: true }],
  nginx: async ({ folder, platformConfig, prefix }, use) => {
    base.skip(missing(nginxPath, 'nginx'));
    const nginx = await startNginx(folder, platformConfig, prefix);
    await use(nginx.url + prefix);
    await nginx.stop();
  },
});

const HEADERS = [
  'content-security-policy',
  'referrer-policy',
  'x-content-type-options',
  'access-control-allow-origin',
  'cross-origin-resource-policy',
  'cross-origin-opener-policy',
];

async function answer(url, names) {
  const { status, headers } = await fetch(url, { headers: { 'accept-encoding': 'gzip' } });
  // Only `serve` inlines the stylesheet.
  return [status, ...names.map((name) => headers.get(name)?.replace(/ 'sha256-.*?'/, ''))];
}

for (const prefix of ['/', '/shop/offers/']) {
  test.describe(`static files at ${prefix}`, () => {
    test.use({ prefix });

    test('a whole install', ({ nginx, page, sandbox, email }) =>
      installThrough(nginx, { page, sandbox, email }));

    test('nginx sends the same headers as serve', async ({ nginx, serve }) => {
      const served = (await serve({ basePath: prefix })).url + prefix;
      const assets = readdirSync('dist/client/assets').filter((name) =>
        /^(index|.*worker).*\.(js|css)$/.test(name),
      );
      for (const path of ['embed.js', ...assets.map((name) => `assets/${name}`)]) {
        const names = [...HEADERS, 'cache-control', 'content-encoding'];
        expect(await answer(nginx + path, names), path).toEqual(await answer(served + path, names));
      }
      for (const path of ['', 'auth/callback', 'i/abc).', 'config.json', 'assets/gone.js', 'favicon.ico']) {
        expect(await answer(nginx + path, HEADERS), path).toEqual(await answer(served + path, HEADERS));
      }
    });
  });
}
