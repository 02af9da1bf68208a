import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rootStyle } from '../../src/ui/appearance';

function contrast(...colours) {
  const [darker, lighter] = colours
    .map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const part = Number.parseInt(hex.slice(1 + index * 2, 3 + index * 2), 16) / 255;
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((a, b) => a - b);
  return lighter / darker;
}

const tokensOf = (appearance) =>
  Object.fromEntries(
    [...rootStyle(appearance).tokens.matchAll(/--([\w-]+):([^;]+)/g)].map(([, name, value]) => [name, value]),
  );

const colour = fc
  .noBias(fc.integer({ min: 0, max: 0xffffff }))
  .map((value) => `#${value.toString(16).padStart(6, '0')}`);

const BACKGROUNDS = 'surface surface-muted border accent-soft danger-soft warning-soft success-soft'.split(
  ' ',
);
const TEXTS = 'text text-muted accent-text danger warning success'.split(' ');

/** `accent-text` is also the focus ring, which needs only 3:1. */
function unreadablePairs(appearance) {
  const tokens = tokensOf(appearance);
  const required: [string, string, number][] = [['on-accent', 'accent', 4.5]];
  for (const background of BACKGROUNDS) {
    required.push(['border-control', background, 3]);
    for (const text of TEXTS) required.push([text, background, 4.5]);
  }
  required.push(['accent', 'surface', 1.5]);
  return required.filter(([one, other, ratio]) => !(contrast(tokens[one], tokens[other]) >= ratio));
}

test('any accent gives readable buttons and links in both themes', () => {
  fc.assert(
    fc.property(colour, (accent) => {
      const tokens = tokensOf({ accent });
      for (const [theme, surface] of [
        ['light', '#f6f7f9'],
        ['dark', '#1b1f27'],
      ]) {
        expect(contrast(tokens[`accent-${theme}`], tokens[`on-accent-${theme}`])).toBeGreaterThanOrEqual(4.5);
        expect(contrast(tokens[`accent-text-${theme}`], surface)).toBeGreaterThanOrEqual(4.5);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any background, with any accent or none, gives readable text and visible controls', () => {
  fc.assert(
    fc.property(colour, fc.option(colour, { nil: undefined }), (background, accent) => {
      expect(tokensOf({ background, accent }).surface).toBe(background);
      expect(unreadablePairs({ background, accent })).toEqual([]);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('so does every grey, even with an accent of the same grey', () => {
  for (let level = 0; level < 256; level++) {
    const grey = `#${level.toString(16).padStart(2, '0').repeat(3)}`;
    expect(unreadablePairs({ background: grey, accent: grey }), grey).toEqual([]);
  }
});

test('a background replaces every colour that depends on the theme, and so does printing', () => {
  const [screen, print] = readFileSync('src/ui/styles/tokens.css', 'utf8').split('@media print');
  const names = (css, pattern) => [...css.matchAll(pattern)].map(([, name]) => name).sort();
  const themed = names(screen, /--([\w-]+): light-dark/g);
  expect(Object.keys(tokensOf({ background: '#faf6ee' })).sort()).toEqual(themed);
  expect(names(print, /--([\w-]+):/g)).toEqual(themed);
});

test('the background decides between light and dark, whatever the theme', () => {
  expect(rootStyle({ background: '#102030', theme: 'light' }).theme).toBe('dark');
  expect(rootStyle({ background: '#faf6ee', theme: 'dark' }).theme).toBe('light');
  expect(rootStyle({ theme: 'dark' }).theme).toBe('dark');
});

test('a good accent is kept', () => {
  expect(tokensOf({ accent: '#05a' })['accent-light']).toBe('#0055aa');
  expect(tokensOf({ accent: '#05a', background: '#faf6ee' }).accent).toBe('#0055aa');
});
