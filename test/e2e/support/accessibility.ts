import { expect } from '@playwright/test';
import axe from 'axe-core';

export async function expectAccessible(page) {
  // Evaluated through the debugger, because the page's policy refuses an added script.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ rules: { "target-size": { enabled: true } } })');
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
