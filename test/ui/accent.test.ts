import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accentTokens } from '../../src/ui/accent';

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

test('any accent gives readable buttons and links in both themes', () => {
  const colour = fc
    .integer({ min: 0, max: 0xffffff })
    .map((value) => `#${value.toString(16).padStart(6, '0')}`);
  fc.assert(
    fc.property(colour, (accent) => {
      const tokens = accentTokens(accent);
      for (const [theme, surface] of [
        ['light', '#f6f7f9'],
        ['dark', '#1b1f27'],
      ]) {
        expect(contrast(tokens[`--accent-${theme}`], tokens[`--on-accent-${theme}`])).toBeGreaterThanOrEqual(
          4.5,
        );
        expect(contrast(tokens[`--accent-text-${theme}`], surface)).toBeGreaterThanOrEqual(4.5);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a good accent is kept, and anything but a hex colour is ignored', () => {
  expect(accentTokens('#05a')['--accent-light']).toBe('#0055aa');
  expect(accentTokens('red;}body{')).toEqual({});
});
