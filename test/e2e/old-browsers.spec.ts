import { PAID } from '../support/offers';
import { control, invalidNames } from './form/open-form';
import { expectAccessible } from './support/accessibility';
import { APP_SCRIPT } from './support/deployment';
import { expect, test } from './support/fixtures';
import {
  claim,
  confirmForm,
  expectStep,
  heading,
  press,
  pressFileTool,
  pressMainButton,
  reachForm,
} from './support/journey';
import { openPopup, openProduct, reachFormAsMember } from './support/marketplace';
import { removeNewApis } from './support/old-browser';

const input_schema = {
  $id: 'https://example.com/values.json',
  $defs: { name: { type: 'string', pattern: '^[a-z]+$' } },
  properties: { site: { $ref: '#/$defs/name' }, seats: { type: 'integer' }, apiToken: { type: 'string' } },
};

test.describe('with only the APIs of Safari 15.4, Chrome 100 and Firefox 115', () => {
  test.beforeEach(({ context }) => removeNewApis(context));

  test('a paid order with an import and a mistake', async ({ page, sandbox, email }) => {
    const offer = await sandbox.createOffer({ ...PAID, input_schema });
    await reachForm(page, sandbox, offer, email, claim);
    const hasNewApis = (scope) =>
      scope.evaluate('[URL.canParse, AbortSignal.timeout, [].toSorted].some(Boolean)');
    // The worker that only preloads its script may end while it is asked.
    await expect(async () => {
      expect(await Promise.all([page, ...page.workers()].map(hasNewApis))).toEqual([false, false]);
    }).toPass();
    await pressFileTool(page, 'Import values');
    const buffer = Buffer.from('site: Shop # https://example.com\nseats: 3\n');
    await page
      .locator('[type=file]')
      .first()
      .setInputFiles({ name: 'values.yaml', mimeType: 'text/yaml', buffer });
    await expect(control(page, '/seats')).toHaveValue('3');
    await pressMainButton(page);
    await expect.poll(() => invalidNames(page)).toEqual(['/site']);
    await control(page, '/site').fill('shop');
    await confirmForm(page);
    await expectStep(page, 'payment');
    const checkout = await openPopup(page, () => pressMainButton(page));
    await checkout.getByRole('button', { name: /^Pay/ }).click();
    await expectStep(page, 'done');
    expect((await sandbox.inspect(offer)).installs[0].field_values).toEqual({ site: 'shop', seats: 3 });
  });

  test('an embedded order', async ({ page, sandbox, email }) => {
    const view = await openProduct(page, sandbox, await sandbox.createOffer({ input_schema }), {
      member: email,
    });
    await reachFormAsMember(view);
    expect((await page.locator('iframe').boundingBox()).width).toBeGreaterThan(600);
    await confirmForm(view);
    await expectStep(view, 'done');
  });

  test('the preview', async ({ page, sandbox }) => {
    await page.goto(`${sandbox.url}/preview`);
    await press(page, 'Try an example');
    await expect(page.getByRole('region', { name: 'What to fix' })).toContainText('Did you mean');
  });
});

test.describe('an older browser', () => {
  test.use({ locale: 'de-DE', viewport: { width: 320, height: 568 } });
  const becomeOld = (page) =>
    page.addInitScript(`delete Object.hasOwn; delete window.structuredClone; delete AbortSignal.prototype.throwIfAborted;
      delete HTMLDialogElement.prototype.showModal; delete HTMLDialogElement.prototype.close;
      delete DocumentFragment.prototype.replaceChildren; delete CSSStyleSheet.prototype.replaceSync`);

  test('is told to update, in its language', async ({ page, sandbox }) => {
    await becomeOld(page);
    await page.goto(`${sandbox.url}/i/freeNote`);
    await expect(heading(page)).toHaveText('Aktualisieren Sie Ihren Browser');
    await expect(page.getByRole('button')).toHaveCount(0);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  });

  test('is told so when it cannot parse the app’s script', async ({ page, sandbox, expectedErrors }) => {
    expectedErrors.push(/SyntaxError|Unexpected token|^$/);
    await page.route(APP_SCRIPT, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: 'a ?! b' }),
    );
    await page.goto(`${sandbox.url}/i/freeNote?lang=en`, { waitUntil: 'commit' });
    await expect(heading(page)).toHaveText('Update your browser');
    await expectAccessible(page);
  });

  test('is not what a script that fails to load is blamed on', async ({ page, sandbox }) => {
    await page.route(APP_SCRIPT, (route) => route.abort());
    await page.goto(`${sandbox.url}/i/freeNote?lang=en`, { waitUntil: 'commit' });
    await expect(heading(page)).toHaveText('This page could not start');
    await expect(page.locator('body')).not.toContainText('Update your browser');
  });

  test('gets a link to the offer from the embed', async ({ page, sandbox, expectedErrors }) => {
    expectedErrors.push(/did not answer/);
    await becomeOld(page);
    await openProduct(page, sandbox, { short_hash: 'freeNote' }, { mode: 'modal' });
    const link = page.getByRole('link', { name: 'Open this offer in a new tab' });
    await expect(link).toHaveAttribute('href', `${sandbox.url}/i/freeNote?lang=en`);
    await link.click({ trial: true });
  });
});
