import type { Path } from '../../lib/pointer';

/** A value counts as a cause if it makes up at least this share of the request. */
const MIN_SHARE = 0.2;

export const sizeOf = (value: unknown): number => new TextEncoder().encode(JSON.stringify(value)).length;

/** The values that make a payload large, each as deep as its bulk lies. Failing that, the largest top-level one. */
export function largestValues(payload: Record<string, unknown>): { path: Path; bytes: number }[] {
  const threshold = sizeOf(payload) * MIN_SHARE;
  const childrenOf = (value: unknown, path: Path) =>
    Object.entries(typeof value === 'object' && value !== null ? value : {})
      .map(([key, child]) => ({ child, path: [...path, key], bytes: sizeOf(child) }))
      .sort((a, b) => b.bytes - a.bytes);

  const largeIn = (value: unknown, parent: Path): { path: Path; bytes: number }[] =>
    childrenOf(value, parent)
      .filter(({ bytes }) => bytes >= threshold)
      .flatMap(({ child, path, bytes }) => {
        const deeper = largeIn(child, path);
        return deeper.length > 0 ? deeper : [{ path, bytes }];
      });

  const large = largeIn(payload, []);
  return large.length > 0
    ? large
    : childrenOf(payload, [])
        .slice(0, 1)
        .map(({ path, bytes }) => ({ path, bytes }));
}
