import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { BROWSER_FLOOR } from '../../src/tooling/browser-floor';
import { omitMarkdown } from '../../src/tooling/omit-unused';
import { chromiumLaunchOptions } from '../support/chromium';
import { readShared, sharedIsMissing } from '../support/shared';
import { buildPage } from './support/build-page';
import { measureForm } from './support/measure-form';
import { median, reportTargets } from './support/report';
import { conditionalSchema, flatSchema, sectionedSchema } from './support/schemas';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

/** As in the product, where React has loaded before the form's chunk does. */
const REACT_APART = {
  codeSplitting: { groups: [{ name: 'react', test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ }] },
};

const FOR_THE_FLOOR = { name: 'floor', config: () => ({ build: { target: BROWSER_FLOOR } }) };

/**
 * Presses "All settings" and "Expand all" as soon as each is painted, and moves `usable` to the paint that follows
 * the last of the 2,000 controls. It runs in the page from the start, so one clock covers all the work since navigation.
 */
const EXPAND_ALL = `
  window.usable = usable.then(async () => {
    for (const text of ['All settings', 'Expand all']) {
      const find = () => [...document.querySelectorAll('button')].find((each) => each.textContent.startsWith(text));
      while (!find()) await painted();
      find().click();
    }
    return paintedWhen(() => document.querySelectorAll('form [name]').length >= 2000);
  });
`;

async function findTextField(page) {
  await page.locator('input[type=search]').fill('nameOverride');
  await page.locator('input[type=text]').first().waitFor();
}

const hull = () => ({
  schema: readShared('schemas/vidispine--hull.schema.json'),
  values: readShared('schemas/vidispine--hull.values.json'),
});

// `stock` is how many times to load the stock page, which is slow; it is never more than ROUNDS.
const CASES: any[] = [
  { name: '20', input: () => ({ schema: sectionedSchema(20) }), stock: 3 },
  { name: '200', input: () => ({ schema: sectionedSchema(200) }), stock: 1 },
  { name: '2000', input: () => ({ schema: sectionedSchema(2000) }), stock: 3 },
  {
    name: '2000-expanded',
    input: () => ({ schema: sectionedSchema(2000) }),
    script: EXPAND_ALL,
    stock: ROUNDS,
  },
  { name: '2000-flat', input: () => ({ schema: flatSchema(2000) }), stock: 1 },
  { name: '200-conditions', input: () => ({ schema: conditionalSchema(200) }), stock: 1 },
  { name: '20000', input: () => ({ schema: sectionedSchema(20_000) }) },
  { name: 'hull', input: hull, prepare: findTextField, skip: sharedIsMissing },
];

const medians = (runs) =>
  runs.length > 0
    ? Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((each) => each[key]))]))
    : undefined;

const tenths = (number) => (Number.isFinite(number) ? Math.round(number * 10) / 10 : '');

const toRow = ({ key, usable, heap, worker, checked, controls }: any) => ({
  'key to paint, ms': tenths(key),
  'usable, ms': Math.round(usable),
  'Continue, ms': tenths(Math.round(checked)),
  'page heap, MB': tenths(heap),
  'worker heap, MB': tenths(worker),
  controls,
});

/** `only` names the cases to run; all by default. */
export async function run(only) {
  const pages = {
    ours: await buildPage('form', REACT_APART, [omitMarkdown(), FOR_THE_FLOOR]),
    stock: await buildPage('stock', REACT_APART),
  };
  const browser = await chromium.launch(chromiumLaunchOptions());
  console.log(`\nForm: Chromium ${browser.version()}, CPU slowed 4x, medians of up to ${ROUNDS} loads`);
  const ours: any = {};
  const stock: any = {};
  const table = {};
  try {
    for (const { name, input, script, prepare, skip, stock: stockRounds = 0 } of CASES) {
      if ((only.length > 0 && !only.includes(name)) || skip?.()) continue;
      for (const { folder } of Object.values(pages))
        writeFileSync(join(folder, `${name}.json`), JSON.stringify(input()));
      const runs = { ours: [], stock: [] };
      for (let round = 0; round < ROUNDS; round++) {
        const query = `?input=${name}.json`;
        runs.ours.push(
          await measureForm(browser, pages.ours.url + query, { keys: 21, script, prepare, review: true }),
        );
        if (round < stockRounds)
          runs.stock.push(await measureForm(browser, pages.stock.url + query, { keys: 9 }));
      }
      ours[name] = medians(runs.ours);
      stock[name] = medians(runs.stock);
      table[name] = toRow(ours[name]);
      if (stock[name]) table[`${name} stock`] = toRow(stock[name]);
    }
  } finally {
    await browser.close();
    await Promise.all(Object.values(pages).map((page) => page.close()));
  }
  console.table(table);

  const memory = (figures) => figures?.heap + figures?.worker;
  const expanded = '2000-expanded';
  return reportTargets([
    ['key to paint at 2,000 fields, against stock', ours[2000]?.key / stock[2000]?.key, 1 / 8],
    ['key to paint at 2,000 fields, against our own at 20', ours[2000]?.key / ours[20]?.key, 1.5],
    ['first usable form at 2,000 fields, against stock', ours[2000]?.usable / stock[2000]?.usable, 1 / 3],
    ['all 2,000 fields mounted, against stock', ours[expanded]?.usable / stock[expanded]?.usable, 1],
    ['heap at 2,000 fields, worker included, against stock', memory(ours[2000]) / memory(stock[2000]), 1],
    ['first usable form, 20,000 fields against 2,000', ours[20000]?.usable / ours[2000]?.usable, 10],
    ['key to paint, 20,000 fields against 2,000', ours[20000]?.key / ours[2000]?.key, 10],
    ['heap, 20,000 fields against 2,000', memory(ours[20000]) / memory(ours[2000]), 10],
  ]);
}
