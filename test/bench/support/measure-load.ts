export const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};

const PROBES = `
  window.vitals = { paint: NaN, shift: 0 };
  const watch = (type, each) =>
    new PerformanceObserver((list) => list.getEntries().forEach(each)).observe({ type, buffered: true });
  watch('largest-contentful-paint', ({ startTime }) => (vitals.paint = startTime));
  watch('layout-shift', ({ value }) => (vitals.shift += value));
  window.running = new Promise((resolve) => {
    const isReact = (node) => node && Object.keys(node).some((key) => key.startsWith('__reactProps'));
    const look = () => isReact(document.querySelector('button[type=submit]'))
      ? resolve(performance.now())
      : setTimeout(look, 20);
    look();
  });
`;

const SCRIPT_BYTES = `performance.getEntriesByType('resource')
  .filter(({ name }) => name.endsWith('.js'))
  .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)`;

/** A page in a fresh profile, on a slow phone and a slow network. */
export async function openSlowPhone(browser, options = {}) {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    timezoneId: 'Europe/Berlin',
    ...options,
  });
  // A new window starts browser processes of its own, which would compete with the page.
  await page.waitForTimeout(1500);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  return { page, session };
}

export async function measureLoad(browser, url) {
  const { page } = await openSlowPhone(browser);
  await page.addInitScript(PROBES);
  const isRendered = (await (await page.goto(url)).text()).includes('data-step');
  const running = await page.evaluate('running');
  // Long enough for a late image or the recheck of the offer to move something.
  await page.waitForTimeout(1000);
  const figures = {
    ...(await page.evaluate('vitals')),
    isRendered,
    running,
    script: await page.evaluate(SCRIPT_BYTES),
  };
  await page.close();
  if (!Number.isFinite(figures.paint)) throw new Error(`${url} painted nothing.`);
  return figures;
}
