import { assetNames } from '../support/built-assets';
import { missing } from '../support/missing';
import { control, invalidNames, openForm } from './form/open-form';
import { test as base, installThrough } from './support/deployment';
import { expect } from './support/fixtures';
import { pressMainButton } from './support/journey';
import { nginxPath, startNginx } from './support/start-nginx';

const test = base.extend<any>({
  prefix: ['/', { option: true }],
  site: [{ file: 'docs/nginx.conf' }, { option: true }],
  nginx: async ({ folder, platformConfig, prefix, site }, use) => {
    base.skip(missing(nginxPath, 'nginx'));
    const nginx = await startNginx(folder, platformConfig, prefix, site);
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
      const assets = assetNames().filter((name) => /^index|^before-app|worker/.test(name));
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

/** Continues with a number that is too high. */
async function enterTooMuch(nginx, { page, sandbox, email }) {
  const createOffer = async (terms) => ({
    url: `${nginx}i/${(await sandbox.createOffer(terms)).short_hash}`,
  });
  const schema = { properties: { seats: { type: 'integer', maximum: 3 } } };
  await openForm({ page, sandbox: { ...sandbox, createOffer }, email }, schema);
  await control(page, '/seats').fill('4');
  await pressMainButton(page);
}

test.describe('the nginx.conf of release 0.1.0', () => {
  test.use({ site: { file: 'test/e2e/support/nginx-0.1.0.conf' } });

  test('still lets the workers check answers', async ({ nginx, page, sandbox, email }) => {
    await enterTooMuch(nginx, { page, sandbox, email });
    await expect.poll(() => invalidNames(page)).toEqual(['/seats']);
    for (const name of assetNames().filter((each) => each.includes('validation.worker'))) {
      const [, policy] = await answer(`${nginx}assets/${name}`, ['content-security-policy']);
      expect(policy, name).toBe("default-src 'none'; script-src 'unsafe-eval'");
    }
  });
});

test.describe('a worker that is served under the wrong policy', () => {
  test.use({ site: { file: 'docs/nginx.conf', omit: "; script-src 'unsafe-eval'" } });

  test('logs the policy that it needs', async ({ nginx, page, sandbox, email, expectedErrors }) => {
    expectedErrors.push(/unsafe-eval/);
    const logged = page.waitForEvent('console', (message) => message.text().includes('cannot check answers'));
    await enterTooMuch(nginx, { page, sandbox, email });
    expect((await logged).text()).toMatch(/validation\.worker.*script-src 'unsafe-eval'/);
  });
});
