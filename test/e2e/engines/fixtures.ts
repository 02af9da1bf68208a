import { chromiumPath } from '../../support/chromium';
import { missing } from '../../support/missing';
import { test as base } from '../support/deployment';
import { firefoxPath, startChromium, startFirefox } from './puppeteer';
import { hasWebKit, startWebKit } from './webkit';

export const ENGINES = {
  Chromium: { start: startChromium, isInstalled: chromiumPath },
  Firefox: { start: startFirefox, isInstalled: firefoxPath },
  WebKit: { start: startWebKit, isInstalled: hasWebKit },
};

export const test = base.extend<any>({
  engineName: ['', { option: true }],
  /** With `normal`, WebKit's driver does nothing while a page is loading. */
  pageLoadStrategy: ['normal', { option: true }],
  engine: async ({ engineName, folder, pageLoadStrategy }, use) => {
    const { start, isInstalled } = ENGINES[engineName];
    base.skip(missing(isInstalled, engineName));
    const engine = await start(folder.path, pageLoadStrategy);
    await use(engine);
    await engine.stop();
  },
  tab: async ({ engine }, use) => use(engine.tab((await engine.tabIds())[0])),
});
