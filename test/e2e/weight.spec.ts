import { existsSync, statSync } from 'node:fs';
import { flatSchema } from '../bench/support/schemas';
import { control, send } from './form/open-form';
import { expect, test } from './support/fixtures';
import { claim, expectStep, reachForm } from './support/journey';

const BUDGET = 338_000;

test(`a first order on a 20-field form loads at most ${BUDGET / 1000} kB of Brotli script`, async ({
  page,
  context,
  sandbox,
  email,
}) => {
  const scripts = new Set<string>();
  const note = (url) => /\/assets\/.*\.js$/.test(url) && scripts.add(`dist/client${new URL(url).pathname}`);
  context.on('request', (request) => note(request.url()));
  page.on('worker', (worker) => note(worker.url()));
  await reachForm(page, sandbox, await sandbox.createOffer({ input_schema: flatSchema(20) }), email, claim);
  await control(page, '/name').fill('first');
  await send(page);
  await expectStep(page, 'done');

  const sizes = [...scripts].map((file) => [
    file,
    statSync(existsSync(`${file}.br`) ? `${file}.br` : file).size,
  ]);
  const total = sizes.reduce((sum, [, size]) => sum + Number(size), 0);
  console.log(`A first order loads ${total} bytes of Brotli script.`);
  expect([...scripts].join()).toContain('validation.worker');
  expect(total, sizes.join('\n')).toBeLessThanOrEqual(BUDGET);
});
