import puppeteer from 'puppeteer-core';
import { findOnPath } from '../../support/chromium';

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
  };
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
  return {
    tabIds: () => browser.pages(),
    tab: (page) => viewOf(() => page),
    stop: () => browser.close(),
  };
}
