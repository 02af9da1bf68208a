import { expect, test } from 'vitest';
import { mergeSaved } from '../../src/form/model/saved-answers';

const saved = (children?) => (children ? { version: 1, edits: { children } } : { version: 1 });
const [a, b, c] = ['a', 'b', 'c'].map((text) => ({ text }));
const section = (children) => ({ '.db': { children } });

test.each([
  ['edits to different fields are both kept', undefined, { '.x': a }, { '.y': b }, { '.x': a, '.y': b }],
  [
    'so they are within a section',
    undefined,
    section({ '.x': a }),
    section({ '.y': b }),
    section({ '.x': a, '.y': b }),
  ],
  ['a stale answer gives way', { '.x': a }, { '.x': a, '.y': c }, { '.x': b }, { '.x': b, '.y': c }],
  ['the later edit to one field wins', { '.x': a }, { '.x': c }, { '.x': b }, { '.x': c }],
  [
    'a reset here keeps their other answers',
    section({ '.x': a }),
    undefined,
    section({ '.x': a, '.y': b }),
    section({ '.y': b }),
  ],
  ['their reset holds', { '.x': a }, { '.x': a, '.y': b }, undefined, { '.y': b }],
  [
    'a row edited here outlives its removal there',
    undefined,
    { '#0': a },
    { '#0': { removed: true } },
    { '#0': a },
  ],
])('%s', (_name, base, mine, stored, expected) => {
  expect(mergeSaved(saved(base), saved(mine), saved(stored))).toEqual(saved(expected));
});

test.each([undefined, null, 'x', { version: 2, edits: {} }])(
  'with %j in storage, all of this tab’s answers are saved',
  (stored) => {
    const mine = saved({ '.x': a, '.y': b });
    expect(mergeSaved(saved({ '.x': a }), mine, stored)).toEqual(mine);
  },
);
