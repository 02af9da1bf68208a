import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { listen } from '../../src/server/listen';
import { claim, expectStep } from '../e2e/support/journey';
import { startCli } from '../e2e/support/start-cli';
import { chromiumLaunchOptions } from '../support/chromium';
import { sandboxControl } from '../support/sandbox-control';
import { tempFolder } from '../support/temp-folder';
import { buildRelease } from './support/build-release';
import { NETWORK, openSlowPhone } from './support/measure-load';
import { median, reportTargets } from './support/report';
import { flatSchema } from './support/schemas';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const RELEASE = '5dd6990';

/**
 * `trips` cannot be avoided after sign-in: the page, the token, the offer, the new draft and, where the platform asks
 * for one, its workspace. Cross-origin, each call to the API also waits for a preflight.
 */
const JOURNEYS = [
  { name: 'cross-origin', proxyApi: false, skipsWorkspace: true, trips: 6 },
  { name: 'proxyApi', proxyApi: true, skipsWorkspace: true, trips: 4 },
  { name: 'cross-origin with a workspace step', proxyApi: false, skipsWorkspace: false, trips: 8 },
];
/** Before sign-in: the page, its script and the provider's discovery document. */
const TRIPS_BEFORE = 3;

// Plays a customer who presses each main button the moment that it works, and notes when the form is painted.
const CUSTOMER = `
  const works = (node) => node && Object.keys(node).some((key) => key.startsWith('__reactProps'));
  const pressed = new Set();
  const now = () => performance.timeOrigin + performance.now();
  const [navigation] = performance.getEntriesByType('navigation');
  // The redirect through the provider is the sign-in, so it is left out.
  const times = { left: performance.timeOrigin, began: performance.timeOrigin + navigation.fetchStart };
  const look = () => {
    const step = document.querySelector('main')?.dataset.step;
    const button = document.querySelector('main button[type=submit]:not(:disabled, [aria-disabled])');
    if (works(document.querySelector('[data-step=configure] [name="/name"]')))
      return requestAnimationFrame(() => setTimeout(() => report({ ...times, form: now() })));
    if (['offer', 'workspace'].includes(step) && works(button) && !pressed.has(step)) {
      pressed.add(step);
      report(times);
      // Earlier orders leave workspaces behind, and one of several must be chosen.
      document.querySelector('[name="/workspace_id"]')?.click();
      setTimeout(() => button.click());
    }
    // Hydration changes nothing that could be observed. Elsewhere, polling would slow the page down.
    if (step === 'offer' && !pressed.has(step)) return setTimeout(look, 10);
    const changes = new MutationObserver(() => (changes.disconnect(), look()));
    changes.observe(document, { childList: true, attributes: true, subtree: true });
  };
  look();
`;

async function measureJourney(browser, url, cookies) {
  const { page, session } = await openSlowPhone(browser, { storageState: { cookies, origins: [] } });
  const reports = [];
  const downloads = [];
  session.on('Network.loadingFinished', ({ encodedDataLength }) =>
    downloads.push([Date.now(), encodedDataLength]),
  );
  await page.exposeFunction('report', (times) => reports.push(times));
  await page.addInitScript(CUSTOMER);
  await page.goto(url, { waitUntil: 'commit' });
  for (const deadline = Date.now() + 20_000; !reports.at(-1)?.form; await page.waitForTimeout(100))
    if (Date.now() > deadline)
      throw new Error(`${url} showed no form, but ${page.url()}: ${await page.innerText('body')}`);
  await page.close();
  const [landing] = reports;
  const { left, began, form } = reports.at(-1);
  const bytesSince = (start) =>
    downloads.filter(([time]) => time >= start && time <= form).reduce((sum, [, bytes]) => sum + bytes, 0);
  return {
    link: left - landing.left + form - began,
    back: form - began,
    linkBytes: bytesSince(0),
    backBytes: bytesSince(began),
  };
}

function summarise(runs, trips) {
  const middle = (key) => Math.round(median(runs.map((run) => run[key])));
  const limit = (count, bytes) =>
    Math.round(count * NETWORK.latency + (bytes / NETWORK.downloadThroughput) * 1000);
  return {
    'link to form, ms': middle('link'),
    'its limit': limit(TRIPS_BEFORE + trips, middle('linkBytes')),
    'return to form, ms': middle('back'),
    limit: limit(trips, middle('backBytes')),
    'kB after return': Math.round(middle('backBytes') / 1000),
  };
}

/** The provider's cookies for a customer who has signed in before, and so is sent straight back. */
async function providerSession(browser, sandbox) {
  const page = await browser.newPage();
  await claim(page, sandbox, await sandbox.createOffer(), 'customer@example.com');
  await expectStep(page, 'workspace');
  const cookies = await page.context().cookies();
  await page.close();
  return cookies;
}

/** Chromium's throttling lets preflights through at once, so this stands before the API and holds them back. */
async function delayPreflights(apiBaseUrl) {
  const { origin } = new URL(apiBaseUrl);
  const listener = await listen('127.0.0.1', 0);
  listener.serve(async (request) => {
    const { method, headers, url } = request;
    if (method === 'OPTIONS') await sleep(NETWORK.latency);
    const body = method === 'POST' ? await request.text() : undefined;
    return fetch(url.replace(listener.url, origin), { method, headers, body });
  });
  return { apiBaseUrl: apiBaseUrl.replace(origin, listener.url), stop: listener.close };
}

export async function run() {
  const builds = { now: undefined, [RELEASE]: buildRelease(RELEASE) };
  const folder = tempFolder();
  const platform = await startCli(['sandbox', '--port', '0']);
  const sandbox = sandboxControl(platform.url);
  const { oidc, ...direct } = await (await fetch(`${platform.url}/config.json`)).json();
  const api = await delayPreflights(direct.apiBaseUrl);
  const browser = await chromium.launch(chromiumLaunchOptions());
  console.log(
    `\nJourney: Chromium ${browser.version()}, 1.6 Mbit/s, 150 ms, CPU slowed 4x, ${ROUNDS} orders`,
  );

  const wizards = [];
  try {
    for (const journey of JOURNEYS) {
      const config = folder.write('config.json', {
        apiBaseUrl: api.apiBaseUrl,
        oidc,
        proxyApi: journey.proxyApi,
      });
      for (const [build, cli] of Object.entries(builds)) {
        const served = await startCli(['serve', '--config', config, '--port', '0'], { cli });
        wizards.push({ ...served, ...journey, name: `${journey.name}, ${build}`, runs: [] });
      }
    }
    const cookies = await providerSession(browser, sandbox);
    for (let round = 0; round < ROUNDS; round++) {
      for (const { url, runs, skipsWorkspace } of wizards) {
        const simulate = { skip_workspace: skipsWorkspace };
        const { short_hash } = await sandbox.createOffer({ input_schema: flatSchema(20), simulate });
        runs.push(await measureJourney(browser, `${url}/i/${short_hash}`, cookies));
      }
    }
  } finally {
    await browser.close();
    await Promise.all([platform, api, ...wizards].map(({ stop }) => stop()));
    folder.remove();
  }

  const table = Object.fromEntries(wizards.map(({ name, runs, trips }) => [name, summarise(runs, trips)]));
  console.table(table);
  const back = (name) => table[name]['return to form, ms'];
  return reportTargets(
    ['cross-origin', 'proxyApi'].map((way) => [
      `return to form, ${way}, against ${RELEASE}`,
      back(`${way}, now`) / back(`${way}, ${RELEASE}`),
      1.15,
    ]),
  );
}
