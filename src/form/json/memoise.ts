/** Remembers a result for as long as its argument lives. */
export function memoise<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

export function once<Result>(compute: () => Result): () => Result {
  let result: { value: Result } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

export function cached<Key, Result>(cache: Map<Key, Result>, key: Key, compute: () => Result): Result {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Result;
}
