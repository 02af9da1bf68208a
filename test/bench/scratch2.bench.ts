import { chromium } from '@playwright/test';
import { precompress } from '../../src/tooling/precompress';
import { startCli } from '../e2e/support/start-cli';
import { chromiumLaunchOptions } from '../support/chromium';
import { inSeconds, PAID, WITH_FORM } from '../support/offers';
import { sandboxControl } from '../support/sandbox-control';
import { serveStatic } from '../support/serve-static';
import { buildPage } from './support/build-page';
import { measureLoad } from './support/measure-load';
import { median, reportTargets } from './support/report';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

const summarise = (runs) => ({
  'arrived rendered': runs.filter(({ isRendered }) => isRendered).length,
  'largest paint, ms': Math.round(median(runs.map(({ paint }) => paint))),
  'app running, ms': Math.round(median(runs.map(({ running }) => running))),
  'worst layout shift': Number(Math.max(...runs.map(({ shift }) => shift)).toFixed(4)),
  'script, kB Brotli': Math.round(median(runs.map(({ script }) => script)) / 100) / 10,
});

export async function run() {
  const stockBuild = await buildPage('stock');
  await precompress(stockBuild.folder);
  const sandbox = await startCli(['sandbox', '--port', '0']);
  const stock = await serveStatic(stockBuild.folder);
  const cfg = await (await fetch(`${sandbox.url}/config.json`)).json();
  const V = process.env.V.split(',');
  const hosts = await Promise.all(V.map((v) => serveStatic(`/tmp/v/${v}/dist/client`, cfg)));
  const browser = await chromium.launch(chromiumLaunchOptions());
  console.log(`\nLanding: Chromium ${browser.version()}, 1.6 Mbit/s, 150 ms, CPU slowed 4x, ${ROUNDS} loads`);

  const runs = Object.fromEntries([...V, 'stock'].map((v) => [v, []]));
  try {
    for (let round = 0; round < ROUNDS; round++) {
      // A new offer each time, so that the server has to look it up and render it.
      const { short_hash } = await sandboxControl(sandbox.url).createOffer({
        ...WITH_FORM,
        ...PAID,
        tier: 'Team',
        expires_at: inSeconds(86_400),
        image_url: `${sandbox.url}/sandbox/images/notes.svg`,
      });
      for (const [i, v] of V.entries())
        runs[v].push(await measureLoad(browser, `${hosts[i].url}/i/${short_hash}`));
      runs.stock.push(await measureLoad(browser, stock.url));
    }
  } finally {
    await browser.close();
    await Promise.all([sandbox.stop(), stock.close(), ...hosts.map((h) => h.close()), stockBuild.close()]);
  }

  const table = Object.fromEntries(Object.entries(runs).map(([name, loads]) => [name, summarise(loads)]));
  console.table(table);
  for (const [k, r] of Object.entries(runs))
    console.log(
      k,
      r
        .map((x) => x.paint | 0)
        .sort()
        .join(' '),
    );
  return true;
}
