import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../../src/server/listen';
import { PAID } from '../../support/offers';
import { APP_SCRIPT } from '../support/deployment';
import { expect } from '../support/fixtures';
import { marketplace } from '../support/marketplace';
import { expectStep, expectValue, field, fill, newTab, passStep, press, signIn } from './customer';
import { test as base } from './fixtures';

const FORM = {
  input_schema: {
    $id: 'https://example.com/values.json',
    $defs: { name: { type: 'string', pattern: '^[a-z]+[0-9]$' } },
    properties: { site: { $ref: '#/$defs/name', title: 'Site name' } },
    required: ['site'],
  },
};

const test = base.extend<any>({
  /** The sandbox's pre-rendered pages on a slow network: the app's script arrives only after the customer's click. */
  slowServer: async ({ sandbox }, use) => {
    const listener = await listen('127.0.0.1', 0);
    let hasClicked = false;
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    listener.serve(async ({ url }) => {
      if (APP_SCRIPT.test(url) && !hasClicked) await released;
      if (url.includes('claim=1')) {
        // Long enough for a reload to overtake this navigation.
        await sleep(500);
        hasClicked = true;
        release();
      }
      return fetch(url.replace(listener.url, sandbox.url), { headers: { 'accept-encoding': 'identity' } });
    });
    await use(listener);
    release();
    await listener.close();
  },
});

/** Has the worker refuse the first answer, and mends it. */
async function answerForm(view) {
  await fill(view, 'Site name', 'shop');
  await passStep(view, 'configure');
  await expectValue(view, `${field('Site name')}.getAttribute('aria-invalid')`, 'true');
  await fill(view, 'Site name', '1');
  await expectValue(view, `${field('Site name')}.getAttribute('aria-invalid') === 'true'`, false);
}

async function confirmForm(view) {
  await passStep(view, 'configure');
  await passStep(view, 'review');
  await expectStep(view, 'done');
}

async function claim(tab, sandbox, offer, email) {
  await tab.open(offer.url);
  await passStep(tab, 'offer');
  await signIn(tab, sandbox, email);
  await passStep(tab, 'workspace');
}

const installed = async (sandbox, offer) =>
  (await sandbox.inspect(offer)).installs.map((install) => install.field_values);

for (const engineName of ['Firefox', 'WebKit']) {
  test.describe(engineName, () => {
    test.use({ engineName });

    test('an order after a look at an embed, with a reload in the form', async ({ tab, sandbox, email }) => {
      const offer = await sandbox.createOffer(FORM);
      // With this page in its back/forward cache, Firefox often loses the tab's sessionStorage during sign-in.
      await tab.open(`${marketplace(sandbox)}/apps/freeNote?mode=inline`);
      await expectStep(tab.frame(), 'offer');
      await claim(tab, sandbox, offer, email);
      await answerForm(tab);
      await tab.open(offer.url);
      await expectValue(tab, `${field('Site name')}.value`, 'shop1');
      await confirmForm(tab);
      expect(await installed(sandbox, offer)).toEqual([{ site: 'shop1' }]);
    });

    test.describe('before the app has loaded', () => {
      test.use({ pageLoadStrategy: 'none' });

      test('a claim, which ends in a paid order', async ({ engine, tab, sandbox, email, slowServer }) => {
        const offer = await sandbox.createOffer(PAID);
        // A busy machine can make the first lookup slow enough to get the shell.
        await expect.poll(async () => (await fetch(offer.url)).text()).toContain('<main');
        // `open` might wait for the script that is held back.
        await tab.evaluate(
          `void setTimeout(() => location.assign('${slowServer.url}/i/${offer.short_hash}'))`,
        );
        await expectStep(tab, 'offer');
        // Like a click before any script has run. Leaving the page aborts the app's download, which must not be
        // taken for a new deployment.
        await tab.evaluate(`void setTimeout(() => document.querySelector('form').submit(), 300)`);
        await expectValue(tab, 'location.pathname', '/sandbox/sign-in');
        await signIn(tab, sandbox, email);
        await passStep(tab, 'workspace');
        await passStep(tab, 'review');
        await press(await newTab(engine, () => passStep(tab, 'payment')), 'Pay');
        await tab.show();
        await expectStep(tab, 'done');
        const { checkouts, installs } = await sandbox.inspect(offer);
        expect([checkouts.map(({ state }) => state), installs.length]).toEqual([['paid'], 1]);
      });
    });

    test('an embedded order', async ({ engine, tab, sandbox, email, folder }) => {
      const offer = await sandbox.createOffer(FORM);
      await tab.open(`${marketplace(sandbox)}/apps/${offer.short_hash}?mode=inline`);
      await tab.evaluate(`void addEventListener('offer-wizard:complete', () => (window.isComplete = true))`);
      const view = tab.frame();
      await signIn(await newTab(engine, () => passStep(view, 'offer')), sandbox, email);
      await passStep(view, 'workspace');
      await answerForm(view);
      // Firefox alone holds a frame's download to the host's frame-src.
      if (engineName === 'Firefox') {
        await press(view, 'Import, download or edit YAML');
        await press(view, 'Download all values');
        const saved = () =>
          readdirSync(folder.path).map((name) => readFileSync(join(folder.path, name), 'utf8'));
        await expect.poll(saved).toEqual(['site: shop1\n']);
      }
      await confirmForm(view);
      await expectValue(tab, 'window.isComplete', true);
      expect(await installed(sandbox, offer)).toEqual([{ site: 'shop1' }]);
    });
  });
}
