import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assetNames } from '../support/built-assets';

function script(chunk) {
  const name = assetNames().find((each) => each.startsWith(`${chunk}-`) && each.endsWith('.js'));
  return readFileSync(`dist/client/assets/${name}`, 'utf8');
}

test('the entry script runs without React, or any other script', () => {
  expect(script('start-app')).toContain('react.transitional.element');
  expect(script('index')).not.toContain('react.transitional.element');
  expect(script('index')).not.toMatch(/\bfrom\s*"\.\//);
});

test.each(['index', 'start-app', 'journey', 'configure-flow'])('%s begins with the compile hint', (chunk) => {
  expect(script(chunk).split('\n', 1)).toEqual(['//# allFunctionsCalledOnLoad']);
});
