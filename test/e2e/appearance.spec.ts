import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { listen } from '../../src/server/listen';
import { missing } from '../support/missing';
import { PAID } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { test as base } from './support/deployment';
import { expect } from './support/fixtures';
import { expectStep, heading, passWorkspace, pressMainButton, reachForm } from './support/journey';
import {
  change,
  claimAsMember,
  frameOf,
  openProduct,
  reachFormAsMember,
  wizardIn,
} from './support/marketplace';
import { nginxPath, startNginx } from './support/start-nginx';

const { resolve } = createRequire(import.meta.url);
const FILES = {
  '/logo.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="300"><rect width="900" height="300"/></svg>',
  // Italic, so that its text is not as wide as any fallback's.
  '/font.woff2': readFileSync(resolve('@fontsource/dejavu-sans/files/dejavu-sans-latin-700-italic.woff2')),
};
const CREAM = 'rgb(250, 246, 238)';

const test = base.extend<any>({
  /** Another site, with the brand's files and a plain cream page that embeds the wizard at `?wizard=`. */
  site: async ({}, use) => {
    const listener = await listen('127.0.0.1', 0);
    const site: any = { url: listener.url, ready: Promise.resolve() };
    listener.serve(async (request) => {
      const { pathname, searchParams } = new URL(request.url);
      if (pathname === '/') {
        const html = `<!doctype html><body style="background:#fdf0d5">
          <script src="${searchParams.get('wizard')}/embed.js"></script><offer-wizard offer="paidChat"></offer-wizard>`;
        return new Response(html, { headers: { 'content-type': 'text/html' } });
      }
      await site.ready;
      const type = pathname.endsWith('.svg') ? 'image/svg+xml' : 'font/woff2';
      const headers = { 'content-type': type, 'access-control-allow-origin': '*' };
      return new Response(FILES[pathname], { status: FILES[pathname] ? 200 : 404, headers });
    });
    await use(site);
    await listener.close();
  },

  brand: ({ site }, use) =>
    use({
      name: 'Corner Shop',
      logoUrl: `${site.url}/logo.svg`,
      faviconUrl: `${site.url}/logo.svg?icon`,
      font: 'Shop Sans, monospace',
      fontUrl: `${site.url}/font.woff2`,
      radius: 3,
      background: '#faf6ee',
    }),

  /** Deploys the wizard with this brand, and returns a link to an offer. */
  deploy: async ({ serve, folder, platformConfig, site }, use) => {
    let nginx: any;
    await use(async (hosting, brand, file = 'docs/nginx.conf') => {
      if (hosting === 'serve') {
        const link = `${(await serve({ brand })).url}/i/paidChat`;
        // A busy machine can make the first lookup slow enough to get the shell.
        await expect.poll(async () => (await fetch(link)).text()).toContain('<main');
        return link;
      }
      base.skip(missing(nginxPath, 'nginx'));
      const conf = readFileSync(file, 'utf8').replace(`$wizard_fonts "'self'`, `$& ${site.url}`);
      nginx = await startNginx(folder, { ...platformConfig, brand }, '/', {
        file: folder.write('edited.conf', conf),
      });
      return `${nginx.url}/i/paidChat`;
    });
    await nginx?.stop();
  },

  /** Opens the plain page around a wizard with this brand. */
  embed: ({ page, serve, site }, use) =>
    use(async (brand = {}) => {
      const wizard = await serve({ brand, embedOrigins: [site.url] });
      await page.goto(`${site.url}/?wizard=${wizard.url}`);
      await expectStep(wizardIn(page), 'offer');
      return wizardIn(page);
    }),
});

const claimButton = (view) => view.getByRole('button', { name: 'Claim this offer' });
const logo = (view) => view.getByRole('img', { name: 'Corner Shop' });

/** Where each line of text is. A change of font moves these even where no box moves. */
const textPositions = (page) =>
  page.locator('main :is(h1, p, button), header section p').evaluateAll((elements) =>
    elements.map((element) => {
      const range = new Range();
      range.selectNodeContents(element);
      return JSON.stringify(range.getBoundingClientRect());
    }),
  );

const paint = (page) =>
  page.evaluate('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))');

async function expectBranded(page, brand) {
  await expect(page.locator('body')).toHaveCSS('background-color', CREAM);
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
  await expect(claimButton(page)).toHaveCSS('border-radius', '3px');
  await expect(heading(page)).toHaveCSS('font-family', /^"Shop Sans", monospace, system-ui/);
  await expect(logo(page)).toHaveJSProperty('naturalWidth', 900);
  await expect(page.locator('link[rel=icon]')).toHaveAttribute('href', brand.faviconUrl);
}

test.describe('the config, for a visitor who prefers dark', () => {
  test.use({ colorScheme: 'dark' });

  test('brands the page of `serve` before any script', async ({ page, deploy, brand }) => {
    await page.route('**/assets/*.js', () => {});
    await page.goto(await deploy('serve', brand), { waitUntil: 'commit' });
    await expectBranded(page, brand);
  });

  for (const hosting of ['serve', 'nginx']) {
    test(`brands the page and loads the font, with ${hosting}`, async ({ page, deploy, brand }) => {
      const link = await deploy(hosting, brand);
      // On a busy machine the font can be too late for one visit.
      await expect(async () => {
        await page.goto(link);
        await expectStep(page, 'offer');
        const faces = await page.evaluate(() => [...document.fonts].map((face) => face.family + face.status));
        expect(faces.join().replaceAll('"', '')).toBe('Shop Sansloaded');
      }).toPass();
      await expectBranded(page, brand);
      await expectAccessible(page);
    });

    test(`fixes the theme, with ${hosting}`, async ({ page, deploy }) => {
      await page.goto(await deploy(hosting, { theme: 'light' }));
      await expectStep(page, 'offer');
      await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    });

    for (const isBroken of [false, true]) {
      test(`a logo and a font that ${isBroken ? 'fail' : 'arrive'} late move nothing, with ${hosting}`, async ({
        page,
        deploy,
        brand,
        site,
      }) => {
        let release: () => void;
        site.ready = new Promise<void>((resolve) => (release = resolve));
        const broken = { logoUrl: `${site.url}/gone.svg`, fontUrl: `${site.url}/gone.woff2` };
        await page.goto(await deploy(hosting, { ...brand, ...(isBroken && broken) }), {
          waitUntil: 'commit',
        });
        await expectStep(page, 'offer');
        await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length);
        const before = await textPositions(page);

        release();
        await page.waitForLoadState('networkidle');
        if (isBroken) await expect(page.getByRole('banner').getByText('Corner Shop')).toBeVisible();
        else await expect(logo(page)).toHaveJSProperty('naturalWidth', 900);
        await paint(page);
        expect(await textPositions(page)).toEqual(before);
      });
    }
  }

  test('loses only the font under the nginx.conf of release 0.1.0', async ({
    page,
    deploy,
    brand,
    expectedErrors,
  }) => {
    expectedErrors.push(/font-src/);
    const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
    await page.goto(await deploy('nginx', brand, 'test/e2e/support/nginx-0.1.0.conf'));
    await expectBranded(page, brand);
    expect((await warning).text()).toMatch(/brand\.fontUrl.*font-src/);
  });
});

test('on static hosting, a bad value is logged with its key', async ({ page, deploy, expectedErrors }) => {
  expectedErrors.push(/config.json is unusable/);
  const logged = page.waitForEvent('console', (message) => message.text().includes('config.json'));
  await page.goto(await deploy('nginx', { background: 'cream' }));
  expect((await logged).text()).toContain('brand.background: must be a hex colour');
});

test('a dark brand prints dark on white', async ({ page, sandbox, email, serve }) => {
  const wizard = await serve({ brand: { background: '#14284b' } });
  const offer = await sandbox.createOffer({ input_schema: { properties: { site: { type: 'string' } } } });
  await reachForm(page, sandbox, { url: `${wizard.url}/i/${offer.short_hash}` }, email);
  await pressMainButton(page);
  await expectStep(page, 'review');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(heading(page)).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expectAccessible(page);
});

test("attributes override the config at once, and removing one returns to the config's value", async ({
  page,
  embed,
  brand,
}) => {
  const view = await embed(brand);
  const expectLook = async (background, radius, font, summaries) => {
    await expect(view.locator('body')).toHaveCSS('background-color', background);
    await expect(claimButton(view)).toHaveCSS('border-radius', radius);
    await expect(heading(view)).toHaveCSS('font-family', font);
    await expect(view.getByRole('region', { name: 'Offer summary' })).toHaveCount(summaries);
  };
  await expectLook(CREAM, '3px', /^"Shop Sans"/, 1);
  await expect(logo(view).or(view.getByText('Corner Shop'))).toHaveCount(0);
  const button = await claimButton(view).elementHandle();

  await change(page, { background: '#14284b', radius: '0', font: 'Georgia, serif', summary: 'none' });
  await expectLook('rgb(20, 40, 75)', '0px', /^Georgia, serif/, 0);
  // The config's dark text must not stay behind with its background gone.
  await change(page, { background: 'transparent', theme: 'dark', radius: '12px' });
  await expectLook('rgba(0, 0, 0, 0)', '12px', /^Georgia, serif/, 0);
  await expect(heading(view)).toHaveCSS('color', 'rgb(236, 238, 242)');

  await change(page, { background: null, theme: null, radius: null, font: null, summary: null });
  await expectLook(CREAM, '3px', /^"Shop Sans"/, 1);
  expect(await button.evaluate((element) => element.isConnected)).toBe(true);
});

test("a bad attribute gets one warning, and the config's value", async ({ page, embed, brand }) => {
  const view = await embed(brand);
  const warnings = [];
  page.on(
    'console',
    (message) => message.text().startsWith('<offer-wizard>') && warnings.push(message.text()),
  );
  const bad = { background: 'url(x)', radius: '1em', font: 'a;color:red', summary: 'off', theme: 'night' };
  await change(page, bad);
  await change(page, { accent: '#0a7d55' });
  await expect(claimButton(view)).toHaveCSS('background-color', 'rgb(10, 125, 85)');

  await expect(view.locator('body')).toHaveCSS('background-color', CREAM);
  await expect(claimButton(view)).toHaveCSS('border-radius', '3px');
  await expect(heading(view)).toHaveCSS('font-family', /^"Shop Sans"/);
  expect(warnings.map((text) => text.split('. It must be ')[0]).sort()).toEqual(
    Object.entries(bad)
      .map(([name, value]) => `<offer-wizard> ignores ${name}="${value}"`)
      .sort(),
  );
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`a transparent frame shows the host's page, for a visitor who prefers ${colorScheme}`, async ({
    page,
    embed,
  }) => {
    await page.emulateMedia({ colorScheme });
    const view = await embed({ theme: 'dark' });
    const pixel = async (x, y) => (await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).join();
    const hostColour = await pixel(1, 1);
    expect(await pixel(20, 20)).not.toBe(hostColour);

    await change(page, { background: 'transparent' });
    await expect.poll(() => pixel(20, 20)).toBe(hostColour);
    await expect(view.locator('html')).toHaveCSS('color-scheme', 'light');

    await change(page, { mode: 'modal', open: true });
    await expectStep(view, 'offer');
    await expect(view.locator('body')).toHaveCSS('background-color', /^rgb\(/);
  });
}

test('a transparent frame is readable on a mid-tone page', async ({ page, embed }) => {
  const view = await embed();
  await page.evaluate("document.body.style.cssText = 'background:#2f7f77;color:#fff'");
  await change(page, { background: 'transparent' });
  await expect(view.locator('body')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  // Axe cannot look through a frame, so it is given the page's colour.
  const frame = await frameOf(page);
  await frame.evaluate("document.body.style.background = '#2f7f77'");
  await expectAccessible(frame);
});

test('a form with errors and an open list is accessible on any background', async ({
  page,
  sandbox,
  email,
}) => {
  const properties = {
    site: { type: 'string', description: 'See https://example.com/help' },
    zone: { enum: Intl.supportedValuesOf('timeZone').slice(0, 40) },
    plan: { type: 'string' },
  };
  const offer = await sandbox.createOffer({
    input_schema: { properties, required: ['site'] },
    field_values: { plan: { value: 'team', locked: true } },
  });
  const view = await openProduct(page, sandbox, offer, { member: email });
  await reachFormAsMember(view);
  await pressMainButton(view);
  await expect(view.getByRole('textbox', { name: /^Site/ })).toHaveAttribute('aria-invalid', 'true');
  await view.getByRole('combobox', { name: /^Zone/ }).press('ArrowDown');
  await view.getByRole('option').nth(2).hover();

  for (const [background, computed] of [
    ['#f8f3e8', 'rgb(248, 243, 232)'],
    ['#767676', 'rgb(118, 118, 118)'],
    ['#777777', 'rgb(119, 119, 119)'],
    ['#ff0000', 'rgb(255, 0, 0)'],
    ['#0000ff', 'rgb(0, 0, 255)'],
    ['#101010', 'rgb(16, 16, 16)'],
  ]) {
    await change(page, { background, theme: 'light', summary: null });
    await expect(view.locator('body')).toHaveCSS('background-color', computed);
    await expectAccessible(await frameOf(page));
  }
});

test('without the summary, the seller and the price are on the landing page, the review and the payment step', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ ...PAID, notes: 'Includes support' });
  const view = await openProduct(page, sandbox, offer, { member: email });
  const expectTerms = async (step) => {
    await expectStep(view, step);
    await expect(view.getByRole('banner')).toHaveCount(0);
    await expect(view.getByRole('main')).toContainText(/Offered by .?Test Seller/);
    await expect(view.getByRole('main')).toContainText('€49.00 per month');
    await expectAccessible(await frameOf(page));
  };
  await expectTerms('offer');
  await claimAsMember(view);
  await passWorkspace(view);
  await expectTerms('review');
  await expect(view.getByText('Includes support')).toBeVisible();
  await pressMainButton(view);
  await expectTerms('payment');
});

test("the example marketplace's controls restyle the embed", async ({ page, sandbox }) => {
  const view = await openProduct(page, sandbox, { short_hash: 'freeNote' });
  await expect(heading(view)).toHaveCSS('font-family', /^Georgia/);
  await page.getByLabel('Background').selectOption('Navy');
  await page.getByLabel('Font').selectOption('Default');
  await page.getByLabel('Summary').selectOption('Shown');
  await page.getByLabel('Radius').fill('16');
  await expect(claimButton(view)).toHaveCSS('border-radius', '16px');
  await expect(view.locator('body')).toHaveCSS('background-color', 'rgb(20, 40, 75)');
  await expect(heading(view)).toHaveCSS('font-family', /^system-ui/);
  await expect(view.getByRole('region', { name: 'Offer summary' })).toBeVisible();
});
