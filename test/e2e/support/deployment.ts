import { WITH_FORM } from '../../support/offers';
import { serveStatic } from '../../support/serve-static';
import { tempFolder } from '../../support/temp-folder';
import { test as base, expect } from './fixtures';
import { claim, confirmForm, expectStep, reachForm, siteName } from './journey';
import { startCli } from './start-cli';

export const APP_SCRIPT = /assets\/index-.*\.js/;

/** For wizards that run apart from the sandbox, and use it only as their platform. */
export const test = base.extend<any>({
  folder: async ({}, use) => {
    const folder = tempFolder();
    await use(folder);
    folder.remove();
  },

  platformConfig: async ({ sandbox }, use) => {
    const { apiBaseUrl, oidc } = await (await fetch(`${sandbox.url}/config.json`)).json();
    await use({ apiBaseUrl, oidc });
  },

  /** Starts `offer-wizard serve` with these config keys added. */
  serve: async ({ folder, platformConfig }, use) => {
    const started = [];
    await use(async (config = {}) => {
      const file = folder.write('serve.json', { ...platformConfig, ...config });
      started.push(await startCli(['serve', '--config', file, '--port', '0']));
      return started.at(-1);
    });
    await Promise.all(started.map((wizard) => wizard.stop()));
  },

  /** Hosts the build as static files, and holds the app's script back until `release` is called. */
  slowHost: async ({ platformConfig }, use) => {
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const config = { ...platformConfig };
    const host = await serveStatic('dist/client', config, (path) => APP_SCRIPT.test(path) && released);
    await use({ config, release, linkTo: (offer) => `${host.url}/i/${offer.short_hash}` });
    release();
    await host.close();
  },
});

/** A whole install through the wizard at `baseUrl`, with a reload on the way. */
export async function installThrough(baseUrl, { page, sandbox, email }) {
  const offer = await sandbox.createOffer(WITH_FORM);
  const link = `${baseUrl}i/${offer.short_hash}`;
  const worker = page.waitForEvent('worker', { timeout: 0 });
  await reachForm(page, sandbox, { url: `${link}/` }, email, claim);
  await expect(page).toHaveURL(link);
  await page.reload();
  await expectStep(page, 'configure');
  await siteName(page).fill('typed-by-the-customer');
  await confirmForm(page);
  await expectStep(page, 'done');

  expect((await worker).url()).toContain(`${baseUrl}assets/validation/assets/`);
  const { installs } = await sandbox.inspect(offer);
  expect(installs.map((install) => install.field_values.site)).toEqual(['typed-by-the-customer']);
}
