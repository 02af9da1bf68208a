import { existsSync, readFileSync } from 'node:fs';
import { test as base, expect } from './support/fixtures';
import { expectStep, passWorkspace, pressMainButton } from './support/journey';
import {
  addWizard,
  claimAsMember,
  events,
  frameOf,
  openEmptyPage,
  record,
  tokenRequests,
} from './support/marketplace';
import { serveLocally } from './support/serve-locally';

const test = base.extend<any>({
  /** Two sites with the same pages, and the built app as plain files under a prefix, listing the first. */
  sites: async ({ sandbox }, use) => {
    const blank = () => '<!doctype html><title>Host</title><main></main>';
    const servers = [await serveLocally(blank), await serveLocally(blank)];
    const [listed, unlisted] = servers.map(({ port }) => `http://localhost:${port}`);
    const files = await serveLocally((path) => {
      const name = path.replace('/shop/', '');
      if (name === 'config.json')
        return JSON.stringify({ apiBaseUrl: `${sandbox.url}/v1`, embedOrigins: [listed] });
      if (name.startsWith('i/'))
        return readFileSync('dist/client/index.html', 'utf8').replace(
          '<base href="/"',
          '<base href="/shop/"',
        );
      return existsSync(`dist/client/${name}`) && readFileSync(`dist/client/${name}`);
    });
    await use({ listed, unlisted, cdn: `http://127.0.0.1:${files.port}/shop` });
    for (const server of [...servers, files]) server.close();
  },
});

test.beforeEach(({ page }) => record(page));

async function visit(page, site, wizardUrl) {
  await page.goto(site);
  await page.addScriptTag({ url: `${wizardUrl}/embed.js?v=a/b` });
}

async function expectOnlyALink(page, offerUrl) {
  const complaint = page.waitForEvent('console', (message) => message.text().includes('<offer-wizard> http'));
  await expect(page.getByRole('link', { name: 'Open this offer in a new tab' })).toHaveAttribute(
    'href',
    offerUrl,
  );
  expect((await complaint).text()).toContain(`list ${new URL(page.url()).origin} in embedOrigins`);
  await expect(page.locator('iframe')).toBeHidden();
  expect(await page.evaluate('[events, messages, tokenRequests]')).toEqual([[], [], []]);
}

test('frame-ancestors gives an unlisted site no wizard, event or token request', async ({
  page,
  sandbox,
  sites,
  expectedErrors,
}) => {
  expectedErrors.push(/frame-ancestors/, /did not answer/);
  await visit(page, sites.unlisted, sandbox.url);
  const refusal = page.waitForEvent('console', (message) => message.text().includes('frame-ancestors'));
  const view = await addWizard(page, { offer: 'freeNote' }, 'token');
  await expectOnlyALink(page, `${sandbox.url}/i/freeNote`);
  await refusal;
  await expect(view.locator('main[data-step]')).toHaveCount(0);
});

test('so does the handshake, where no header is sent', async ({ page, sites, expectedErrors }) => {
  expectedErrors.push(/on sites that embedOrigins lists/, /did not answer/);
  await visit(page, sites.unlisted, sites.cdn);
  const view = await addWizard(page, { offer: 'freeNote' }, 'token');
  await expectOnlyALink(page, `${sites.cdn}/i/freeNote`);
  await expect(view.locator('body')).toHaveText(/^\s*Continue in a new tab/);
  await expect(view.locator('main')).toHaveCount(0);
});

test('naming a listed site in the address, or framing one, does not help', async ({
  page,
  sites,
  expectedErrors,
}) => {
  expectedErrors.push(/on sites that embedOrigins lists/);
  const addFrame = async (parent, src) => {
    const add = (src) => document.body.appendChild(Object.assign(document.createElement('iframe'), { src }));
    const frame = await (await parent.evaluateHandle(add, src)).contentFrame();
    await frame.waitForURL(src);
    return frame;
  };
  await page.goto(sites.unlisted);
  const address = `${sites.cdn}/i/freeNote#host=${sites.listed}`;
  for (const parent of [page, await addFrame(page, `${sites.listed}/`)]) {
    const wizard = await addFrame(parent, address);
    await expect(wizard.getByRole('link', { name: /^Continue in a new tab/ })).toBeVisible();
    expect(await parent.evaluate('messages')).toEqual([]);
  }
});

test('plain files under a prefix, with no oidc, install on a listed site', async ({
  page,
  sandbox,
  sites,
  email,
}) => {
  const offer = await sandbox.createOffer();
  await visit(page, sites.listed, sites.cdn);
  const view = await addWizard(page, { offer: offer.short_hash }, await sandbox.token(email));
  await claimAsMember(view);
  await passWorkspace(view);
  await expectStep(view, 'review');
  await pressMainButton(view);
  await expect.poll(() => events(page, 'complete')).toHaveLength(1);
});

test('a wizard that cannot be reached leaves a link in the page’s language', async ({
  page,
  sandbox,
  sites,
  expectedErrors,
}) => {
  expectedErrors.push(/did not answer/);
  await page.route('**/i/freeNote', (route) => route.abort('connectionrefused'));
  await visit(page, sites.listed, sandbox.url);
  await addWizard(page, {
    offer: 'freeNote',
    baseUrl: `${sites.cdn}/`,
    mode: 'modal',
    open: true,
    lang: 'en-IE',
  });
  await expectOnlyALink(page, `${sites.cdn}/i/freeNote?lang=en-IE`);
});

test('the frame ignores malformed messages, and those of another window', async ({ page, sandbox }) => {
  await openEmptyPage(page, sandbox);
  const view = await addWizard(page, { offer: 'freeNote', theme: 'light' });
  await expectStep(view, 'offer');
  const frame = await frameOf(page);
  const settings = {
    protocol: 'offer-wizard/1',
    type: 'settings',
    modal: false,
    hasGetToken: true,
    theme: 'dark',
  };
  await page.locator('iframe').evaluate(
    ({ contentWindow: wizard }, [settings, origin]) => {
      for (const message of [null, 'text', { ...settings, protocol: 'other' }, { ...settings, modal: 'no' }])
        wizard.postMessage(message, origin);
    },
    [settings, sandbox.url],
  );
  await frame.evaluate(
    ([data, hostOrigin]) => {
      dispatchEvent(new MessageEvent('message', { data, origin: hostOrigin, source: window }));
      dispatchEvent(new MessageEvent('message', { data, origin: location.origin, source: parent }));
    },
    [settings, new URL(page.url()).origin],
  );
  await expect.poll(() => frame.evaluate('messages.filter((data) => data?.theme === "dark").length')).toBe(4);
  await expect(view.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(await tokenRequests(page)).toEqual([]);
});
