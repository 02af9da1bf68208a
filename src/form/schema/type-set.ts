import type { Json } from '../../lib/json';

/** A set of JSON types as bits, so that `allOf` is `&` and `anyOf` is `|`. */
export type TypeSet = number;

export const NULL = 1;
export const BOOLEAN = 2;
const INTEGER = 4;
export const FRACTION = 8;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
export const NUMBER = INTEGER | FRACTION;
export const SCALAR = BOOLEAN | NUMBER | STRING;
export const ANY = NULL | SCALAR | ARRAY | OBJECT;

export const TYPE_BY_NAME: ReadonlyMap<unknown, TypeSet> = new Map([
  ['null', NULL],
  ['boolean', BOOLEAN],
  ['integer', INTEGER],
  ['number', NUMBER],
  ['string', STRING],
  ['array', ARRAY],
  ['object', OBJECT],
]);

export function typeOf(value: Json): TypeSet {
  if (value === null) return NULL;
  if (typeof value === 'number') return Number.isInteger(value) ? INTEGER : FRACTION;
  return Array.isArray(value) ? ARRAY : (TYPE_BY_NAME.get(typeof value) ?? 0);
}

export function typeNames(types: TypeSet): string[] {
  return [...TYPE_BY_NAME].filter(([, type]) => (types & type) === type).map(([name]) => String(name));
}
