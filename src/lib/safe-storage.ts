import * as v from 'valibot';
import { attempt } from './attempt';

const PREFIX = 'offer-wizard:';

/** JSON in Web Storage that never throws: what the browser refuses to store is kept in memory. */
export interface SafeStorage {
  read: <S extends v.GenericSchema>(key: string, schema: S) => v.InferOutput<S> | undefined;
  /** Returns whether the value will outlive this page. */
  write: (key: string, value: unknown) => boolean;
  remove: (key: string) => void;
  keys: (prefix: string) => string[];
}

/** Takes a function, because merely reading `localStorage` throws where site data is blocked. */
export function createSafeStorage(area: () => Storage | undefined): SafeStorage {
  const memory = new Map<string, string>();
  return {
    read(key, schema) {
      const text = memory.get(key) ?? attempt(() => area()?.getItem(PREFIX + key));
      return text ? attempt(() => v.parse(schema, JSON.parse(text))) : undefined;
    },
    write(key, value) {
      const text = JSON.stringify(value);
      const stored = attempt(() => {
        area()?.setItem(PREFIX + key, text);
        return area() !== undefined;
      });
      if (stored) memory.delete(key);
      else memory.set(key, text);
      return stored === true;
    },
    remove(key) {
      memory.delete(key);
      attempt(() => area()?.removeItem(PREFIX + key));
    },
    keys(prefix) {
      const stored = (attempt(() => Object.keys(area() ?? {})) ?? [])
        .filter((key) => key.startsWith(PREFIX))
        .map((key) => key.slice(PREFIX.length));
      return [...new Set([...stored, ...memory.keys()])].filter((key) => key.startsWith(prefix));
    },
  };
}
