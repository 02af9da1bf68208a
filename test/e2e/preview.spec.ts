import { sharedIsMissing, sharedPath } from '../support/shared';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { applyWideFont } from './support/wide-font';

const SCHEMA = `type: object
required: [site, password]
properties:
  site: { type: string }
  password: { type: string, x-ui: { sensitive: true } }
  size: { type: integer, default: 2, x-ui: { widget: dial } }
`;

const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const findings = (page) => page.getByRole('region', { name: 'What to fix' });
const payload = (page) => page.getByRole('region', { name: 'What would be sent' });
const sent = (page) => expect.poll(async () => JSON.parse((await payload(page).textContent()) ?? ''));

async function drop(target, name, text) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

test.beforeEach(({ page, sandbox }) => page.goto(new URL('/preview', sandbox.url).href));

test('a seller fills in the form, and nothing leaves the tab or is stored', async ({ page, context }) => {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Preview your offer’s form');
  const requests = [];
  context.on('request', (request) =>
    requests.push(`${request.method()} ${new URL(request.url()).pathname}${new URL(request.url()).search}`),
  );

  await box(page, 'Schema').fill(SCHEMA);
  await expect(findings(page)).toContainText('/properties/size');
  await expect(findings(page)).toContainText('The widget “dial” is unknown');
  await page.locator('[name="/site"]').fill('Handbook');
  await page.locator('[name="/password"]').fill('correct horse');
  await sent(page).toEqual({ site: 'Handbook', password: '••••••••', size: 2 });
  await page.getByRole('button', { name: 'Continue' }).click();
  await expect(page.getByRole('heading', { name: /^Review/ })).toBeFocused();
  await page.locator('main [type=submit]').click();
  await expect(page.getByText('nothing was sent')).toBeVisible();
  await expectAccessible(page);

  expect(requests.length).toBeGreaterThan(0);
  expect(
    requests.filter((request) => !/^GET \/assets\/(validation\/assets\/)?[\w.-]+$/.test(request)),
  ).toEqual([]);
  expect(await context.storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
  expect(await page.evaluate(() => [sessionStorage.length, location.search, location.hash])).toEqual([
    0,
    '',
    '',
  ]);
});

test('a chosen UTF-16 OpenAPI file and dropped pre-fills give the customer’s view', async ({ page }) => {
  const openApi = `\ufeffopenapi: 3.1.0
components:
  schemas:
    Input:
      properties:
        region: { type: string }
        token: { $ref: '#/components/schemas/Secret' }
    Secret: { type: string, x-ui: { sensitive: true } }
`.replaceAll('\n', '\r\n');
  await page
    .getByLabel('Choose a schema file')
    .setInputFiles({ name: 'api.yaml', mimeType: 'text/yaml', buffer: Buffer.from(openApi, 'utf16le') });
  await drop(box(page, 'Pre-fills'), 'values.yaml', 'region: {value: eu, locked: true}\ntoken: t0p-s3cret');

  const form = page.getByRole('region', { name: 'What your customer sees' });
  await expect(form).toContainText('Provided by the seller');
  await expect(page.locator('[name="/region"]')).not.toBeEditable();
  await sent(page).toEqual({ region: 'eu' });
  await expect(findings(page)).toContainText('Nothing to fix.');
  expect(await form.innerHTML()).not.toContain('t0p-s3cret');
});

test('a broken file names its line and leaves the preview and its answers', async ({ page }) => {
  await drop(page.getByRole('heading', { name: 'Add a schema' }), 'schema.yaml', SCHEMA);
  await page.locator('[name="/site"]').fill('Handbook');
  await box(page, 'Schema').fill('type: object\nproperties:\n\tsite: {}\n');
  await expect(box(page, 'Schema')).toHaveAccessibleDescription(/Line 3: YAML must be indented with spaces/);
  await expect(page.getByText('the last version that could be read')).toBeVisible();
  await expect(page.locator('[name="/site"]')).toHaveValue('Handbook');

  await box(page, 'Schema').fill('properties: { other: { type: string, default: mended } }');
  await sent(page).toEqual({ other: 'mended' });
  await page.getByRole('button', { name: 'Clear the schema' }).click();
  await expect(page.getByRole('button', { name: 'Try an example' })).toBeVisible();
});

test('the example is accessible on a phone and a desktop, light and dark', async ({ page }) => {
  await applyWideFont(page);
  await page.reload();
  const example = page.getByRole('button', { name: 'Try an example' });
  await example.waitFor();
  await expectAccessible(page);
  await example.click();
  await expect(findings(page)).toContainText('Did you mean “replicas”?');
  for (const [width, colorScheme] of [
    [320, 'dark'],
    [1280, 'light'],
  ] as const) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  }
});

test('a long list of findings is paged and filtered', async ({ page }) => {
  const fields = Array.from({ length: 300 }, (_, n) => [`field${n}`, { type: 'integer', default: 'x' }]);
  await box(page, 'Schema').fill(JSON.stringify({ properties: Object.fromEntries(fields) }));
  await expect(findings(page)).toContainText('300 errors');
  await expect(findings(page).getByRole('listitem')).toHaveCount(5);
  await page.getByRole('button', { name: 'Show more (295 left)' }).click();
  await expect(findings(page).getByRole('listitem')).toHaveCount(55);
  await page.getByLabel('Filter by path or text').fill('field299');
  await expect(findings(page).getByRole('listitem')).toHaveText([/\/properties\/field299/]);
});

test('loops, exploding references and a runaway pattern end in findings and a form', async ({ page }) => {
  const level = (n) => ({ $ref: `#/$defs/${n}` });
  const levels = Array.from({ length: 40 }, (_, n) => [
    n,
    { required: ['a', 'b'], properties: { a: level(n + 1), b: level(n + 1) } },
  ]);
  await box(page, 'Pre-fills').fill(`name: ${'a'.repeat(60)}!`);
  await box(page, 'Schema').fill(
    JSON.stringify({
      properties: { name: { type: 'string', pattern: '^(?=(a+)+$)' }, loop: level('loop'), tree: level(0) },
      $defs: { ...Object.fromEntries(levels), 40: { type: 'string' }, loop: level('loop') },
    }),
  );
  await expect(findings(page)).toContainText('was not tested against', { timeout: 60_000 });
  await expect(findings(page)).toContainText('go round in a loop');
  await expect(findings(page)).toContainText('expands to too many fields');
  await expect(page.locator('[name="/name"]')).toBeEditable();
});

for (const name of ['community-charts--n8n', 'vidispine--hull']) {
  test(`the real chart ${name} previews with its values`, async ({ page }) => {
    test.skip(sharedIsMissing(`schemas/${name}.schema.json`));
    await page.getByLabel('Choose a pre-fills file').setInputFiles(sharedPath(`schemas/${name}.values.json`));
    await page.getByLabel('Choose a schema file').setInputFiles(sharedPath(`schemas/${name}.schema.json`));
    await expect(page.getByRole('button', { name: 'Continue' })).toBeVisible({ timeout: 90_000 });
    await expect(findings(page)).toContainText('treats this as a secret');
    await sent(page).not.toEqual({});
  });
}
