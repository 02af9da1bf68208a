import { expect, test } from 'vitest';
import { largestValues } from '../../src/order/steps/largest-values';

const text = (length) => 'x'.repeat(length);
const many = (count, length) => Array.from({ length: count }, () => text(length));

test.each([
  ['one deep value', { name: 'a', tls: { on: true, chain: text(9000) } }, [['tls', 'chain']]],
  ['two values, the larger first', { a: text(4000), b: 1, c: text(6000) }, [['c'], ['a']]],
  ['a list of small items', { name: 'a', hosts: many(500, 20) }, [['hosts']]],
  ['one item of a list', { files: ['a', text(9000)] }, [['files', '1']]],
  ['no value that stands out', { ...many(20, 100), last: text(101) }, [['last']]],
  ['nothing', {}, []],
])('the bulk of a payload with %s is found', (_, payload, paths) => {
  expect(largestValues(payload).map(({ path }) => path)).toEqual(paths);
});

test('sizes are in bytes', () => {
  expect(largestValues({ note: '€'.repeat(100) })).toEqual([{ path: ['note'], bytes: 302 }]);
});
