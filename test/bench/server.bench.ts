import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { startCli } from '../e2e/support/start-cli';
import { tempFolder } from '../support/temp-folder';
import { median, reportTargets } from './support/report';
import { sendRequests } from './support/send-requests';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);
const REQUESTS = 10_000;
const HASHES = 50_000;
const HASHES_A_READING = 10_000;

const tenths = (number) => Math.round(number * 10) / 10;

/** Knows an offer for one hash in five: those that end in 0 or 5. */
async function startApi() {
  const server = createServer(({ url }, response) => {
    const hash = url.split('=')[1];
    const offer = { id: `of_${hash}`, status: 'active', product_name: `App ${hash}`, seller_name: 'Seller' };
    response.statusCode = /[05]$/.test(hash) ? 200 : 404;
    response.end(JSON.stringify({ ...offer, tier: 'Team', expires_at: 2_000_000_000 }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

async function measureRates(wizard) {
  const stylesheet = readdirSync('dist/client/assets').find((name) => /^index.*\.css$/.test(name));
  const paths = { 'cached landing page': '/i/cached0', 'static file': `/assets/${stylesheet}` };
  const runs = { 'cached landing page': [], 'static file': [] };
  // The first round warms up and is not counted.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, path] of Object.entries(paths)) {
      const figures = await sendRequests(wizard.url, REQUESTS, () => path);
      if (round > 0) runs[name].push(figures);
    }
  }
  const summarise = (list) => ({
    'requests a second': Math.round(median(list.map(({ rate }) => rate))),
    'p99, ms': tenths(median(list.map(({ p99 }) => p99))),
    'body, bytes': median(list[0].sizes),
  });
  return Object.fromEntries(Object.entries(runs).map(([name, list]) => [name, summarise(list)]));
}

async function readMemory(wizard) {
  const readings = () => wizard.output().match(/^memory .*\n/gm) ?? [];
  const before = readings().length;
  process.kill(wizard.pid, 'SIGUSR2');
  while (readings().length === before) await sleep(50);
  const { heapUsed, external, rss } = JSON.parse(readings().at(-1).slice('memory '.length));
  return { 'live, MB': tenths((heapUsed + external) / 1e6), 'resident, MB': tenths(rss / 1e6) };
}

async function measureMemory(wizard) {
  const [shellSize] = (await sendRequests(wizard.url, 1, () => '/')).sizes;
  const table = {};
  for (let done = 0; done < HASHES; done += HASHES_A_READING) {
    const { rate, sizes } = await sendRequests(
      wizard.url,
      HASHES_A_READING,
      (index) => `/i/h${done + index}`,
    );
    table[`${done + HASHES_A_READING} hashes`] = {
      ...(await readMemory(wizard)),
      rendered: sizes.filter((size) => size !== shellSize).length,
      'requests a second': Math.round(rate),
    };
  }
  return table;
}

export async function run() {
  const api = await startApi();
  const folder = tempFolder();
  const apiBaseUrl = `http://127.0.0.1:${(api.address() as { port: number }).port}`;
  const config = folder.write('config.json', { apiBaseUrl, embedOrigins: [apiBaseUrl] });
  const nodeArgs = ['--import', new URL('./support/report-memory.js', import.meta.url).href];
  const wizard = await startCli(['serve', '--config', config, '--port', '0'], { nodeArgs });
  try {
    console.log(`\nServer: one process, 32 connections, medians of ${ROUNDS} runs of ${REQUESTS} requests`);
    const rates = await measureRates(wizard);
    console.table(rates);
    const memory = await measureMemory(wizard);
    console.table(memory);
    const [landing, file] = Object.values(rates).map((row) => row['requests a second']);
    const live = Object.values(memory).map((row) => row['live, MB']);
    return reportTargets([
      ['time for a cached landing page, against a static file', file / landing, 2],
      ['live memory, 50,000 hashes against 10,000', live.at(-1) / live[0], 1.1],
    ]);
  } finally {
    await wizard.stop();
    api.close();
    folder.remove();
  }
}
