import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const OPTIONS = { rules: { 'target-size': { enabled: true } }, resultTypes: ['violations'] };

const findViolations = async (options) =>
  (await (window as any).axe.run(options)).violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html}`),
  );

export async function expectAccessible(page) {
  // Evaluated through the debugger, because the page's policy refuses an added script.
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(AXE);
  expect(await page.evaluate(findViolations, OPTIONS)).toEqual([]);
}
