import { expect, test } from 'vitest';
import { shortHash } from '../../src/offer/link';

test.each([
  'aB3xK9pQ',
  'aB3xK9pQ/',
  'aB3xK9pQ.',
  'aB3xK9pQ).',
  'aB3xK9pQ%3E',
  '%3CaB3xK9pQ%3E',
  'aB3xK9pQ&utm=1',
  'aB3xK9pQ%E2%80%8B',
  'aB3xK9pQ%',
  '/aB3xK9pQ',
])('finds the hash in %s', (path) => expect(shortHash(path)).toBe('aB3xK9pQ'));

test.each(['', '...', 'a'.repeat(65)])('finds none in "%s"', (path) =>
  expect(shortHash(path)).toBeUndefined(),
);
