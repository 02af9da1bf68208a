// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { surviveTranslation } from '../../src/lib/survive-translation';
import { translatePage } from '../support/translate-page';

surviveTranslation(document.body);

// Each place in a sentence holds text, an element or nothing, and changes from one render to the next.
const part = fc.constantFrom('a', 'b', 'c', ' ', 'bold', false);
const renders = fc.array(fc.tuple(part, part, part, part), { minLength: 2, maxLength: 6 });
const Sentence = ({ parts }) => {
  const [a, b, c, d] = parts.map((each) => (each === 'bold' ? <b key="bold">bold</b> : each));
  return (
    <p>
      {a && [a]}
      {b && [b]}
      {c && [c]}
      {d && [d]}
    </p>
  );
};

test.each(['replace', 'insert first', 'insert after', 'join neighbours'])(
  'text that changes under a translator stays right: %s',
  async (way) => {
    const stop = translatePage(way);
    await fc.assert(
      fc.asyncProperty(renders, async (states) => {
        const { container, rerender } = render(<p />);
        for (const parts of states) {
          await act(async () => rerender(<Sentence parts={parts} />));
          const expected = parts.filter(Boolean).join('');
          expect(container.textContent).toBe(expected);
          expect(container.querySelector('font') !== null).toBe(expected.trim() !== '');
        }
        cleanup();
      }),
      { numRuns: 60 },
    );
    stop();
  },
);
