import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assetNames } from '../support/built-assets';

test.each(['index', 'configure-flow'])('%s begins with the compile hint', (chunk) => {
  const name = assetNames().find((each) => each.startsWith(`${chunk}-`) && each.endsWith('.js'));
  const [firstLine] = readFileSync(`dist/client/assets/${name}`, 'utf8').split('\n', 1);
  expect(firstLine).toBe('//# allFunctionsCalledOnLoad');
});
