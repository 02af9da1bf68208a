import * as v from 'valibot';
import { attempt } from './attempt';

const PREFIX = 'offer-wizard:';

/** JSON in Web Storage that never throws: what the browser refuses to store is kept in memory. */
export interface SafeStorage {
  read: <S extends v.GenericSchema>(key: string, schema: S) => v.InferOutput<S> | undefined;
  /** Returns whether the value will outlive this page. If there is no room for it, `smaller` is stored in its place. */
  write: (key: string, value: unknown, smaller?: unknown) => boolean;
  remove: (key: string) => void;
  keys: (prefix: string) => string[];
}

/** Takes a function, because merely reading `localStorage` throws where site data is blocked. */
export function createSafeStorage(area: () => Storage | undefined): SafeStorage {
  const memory = new Map<string, string>();

  const store = (key: string, text: string): boolean =>
    attempt(() => {
      area()?.setItem(PREFIX + key, text);
      return area() !== undefined;
    }) === true;

  function remove(key: string): void {
    memory.delete(key);
    attempt(() => area()?.removeItem(PREFIX + key));
  }

  return {
    read(key, schema) {
      const text = memory.get(key) ?? attempt(() => area()?.getItem(PREFIX + key));
      return text ? attempt(() => v.parse(schema, JSON.parse(text))) : undefined;
    },
    write(key, value, smaller) {
      const text = JSON.stringify(value);
      if (store(key, text)) {
        memory.delete(key);
        return true;
      }
      // After a reload, the older value would pass for the latest.
      remove(key);
      if (smaller !== undefined) store(key, JSON.stringify(smaller));
      memory.set(key, text);
      return false;
    },
    remove,
    keys(prefix) {
      const stored = (attempt(() => Object.keys(area() ?? {})) ?? [])
        .filter((key) => key.startsWith(PREFIX))
        .map((key) => key.slice(PREFIX.length));
      return [...new Set([...stored, ...memory.keys()])].filter((key) => key.startsWith(prefix));
    },
  };
}
