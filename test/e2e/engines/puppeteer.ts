import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions, findOnPath, headlessShellPath } from '../../support/chromium';

export const firefoxPath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);

/** `owner` gives a tab or a frame as it is now. */
function viewOf(owner) {
  const withElement = async (script, use) => use(await (await owner()).evaluateHandle(script));
  return {
    evaluate: async (script) => (await owner()).evaluate(script),
    click: (script) => withElement(script, (element) => element.click()),
    type: (script, text) => withElement(script, (element) => element.type(text)),
    frame: () => viewOf(async () => (await owner()).frames()[1]),
    show: async () => (await owner()).bringToFront(),
    open: async (url) => (await owner()).goto(url),
    clickAt: async (x, y) => (await owner()).mouse.click(x, y),
    async wheelAt(x, y) {
      const { mouse } = await owner();
      await mouse.move(x, y);
      await mouse.wheel({ deltaY: 400 });
    },
    resize: async (width, height) => (await owner()).setViewport({ width, height }),
  };
}

const engineOf = (browser) => ({
  tabIds: () => browser.pages(),
  tab: (page) => viewOf(() => page),
  stop: () => browser.close(),
});

/** For the tests that run the same steps in all three engines. */
export async function startChromium() {
  const { executablePath, args } = chromiumLaunchOptions(headlessShellPath);
  const headless = headlessShellPath ? 'shell' : true;
  // Playwright also runs it without its sandbox, which a container does not allow.
  return engineOf(
    await puppeteer.launch({
      executablePath,
      headless,
      args: [...args, '--no-sandbox'],
      ignoreDefaultArgs: ['--hide-scrollbars'],
    }),
  );
}

/** Firefox over WebDriver BiDi, with the popup blocker on as it is for a customer. */
export async function startFirefox(downloads) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    defaultViewport: null,
    extraPrefsFirefox: {
      'dom.disable_open_during_load': true,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      'app.update.enabled': false,
      'network.captive-portal-service.enabled': false,
      'toolkit.telemetry.enabled': false,
    },
  });
  return engineOf(browser);
}
