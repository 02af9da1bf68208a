import { isObject, type Json, type JsonObject, keysOf, own, setOwn } from '../../lib/json';
import { childPointer } from '../../lib/pointer';
import { typesOf } from '../schema/allowed-values';
import { findExcess } from '../schema/limits';
import type { PossibleSchemas } from '../schema/possible-schemas';
import { OBJECT } from '../schema/type-set';

export interface Prefills {
  /** Bare values, with no redacted marker among them. */
  values: JsonObject;
  locked: ReadonlySet<string>;
  /** The pointers of values that the seller gave and the platform withholds. */
  redacted: ReadonlySet<string>;
  /** The keys that are withheld whole. */
  withheld: readonly string[];
}

export const WRAPPER_KEYS = ['value', 'locked', 'redacted'];

export function isRedactedMarker(value: Json): boolean {
  if (own(value, 'redacted') !== true) return false;
  return own(value, 'locked') !== undefined || keysOf(value).every((key) => WRAPPER_KEYS.includes(key));
}

/** An object can have a `value` of its own, so the schema of its field settles the doubtful cases. */
export function isWrapper(prefill: Json | undefined, root: PossibleSchemas, key: string): boolean {
  if (own(prefill, 'value') === undefined) return false;
  const others = keysOf(prefill).filter((name) => !WRAPPER_KEYS.includes(name));
  const locked = own(prefill, 'locked');
  if (locked === undefined) return others.length === 0 && !(typesOf(root.key(key).sources) & OBJECT);
  const ownKeys = typeof locked === 'boolean' ? others : [...others, 'locked'];
  return !ownKeys.some((name) => root.key(key).declares(name));
}

function withoutMarkers(value: Json, pointer: string, redacted: Set<string>): Json | undefined {
  if (!isObject(value)) return value;
  if (isRedactedMarker(value) && own(value, 'locked') !== undefined) {
    redacted.add(pointer);
    return undefined;
  }
  const kept: JsonObject = {};
  for (const [key, child] of Object.entries(value)) {
    const rest = isObject(child) ? withoutMarkers(child, childPointer(pointer, key), redacted) : child;
    if (rest !== undefined) setOwn(kept, key, rest);
  }
  return kept;
}

/** Values nested beyond any use would overflow the stack of whatever walks them. */
const entriesOf = (raw: unknown): [string, Json][] =>
  Object.entries(isObject(raw) ? raw : {}).filter(
    ([, value]) => value !== undefined && findExcess(value, 256) !== 'too-deep',
  );

/** Reads an offer's `field_values`. One without the `{value, locked}` wrapper is an unlocked value. */
export function readPrefills(raw: unknown, possibleSchemas: PossibleSchemas): Prefills {
  const values: JsonObject = {};
  const locked = new Set<string>();
  const redacted = new Set<string>();
  const withheld: string[] = [];
  for (const [key, prefill] of entriesOf(raw)) {
    const pointer = childPointer('', key);
    const wrapped = isRedactedMarker(prefill) || isWrapper(prefill, possibleSchemas, key);
    // A lock may guard a price, so `"true"`, `"yes"` and anything else but `false` holds.
    const lock = wrapped ? own(prefill, 'locked') : undefined;
    if (lock !== undefined && lock !== false) locked.add(key);
    if (isRedactedMarker(prefill)) {
      redacted.add(pointer);
      withheld.push(key);
    } else {
      const value = withoutMarkers(wrapped ? (own(prefill, 'value') ?? null) : prefill, pointer, redacted);
      if (value !== undefined) setOwn(values, key, value);
    }
  }
  return { values, locked, redacted, withheld };
}

/** Reads a draft's values. How it echoes a redacted pre-fill is unknown, so any echo is ignored. */
export function readDraft(raw: unknown, prefills: Prefills): JsonObject {
  const draft: JsonObject = {};
  for (const [key, value] of entriesOf(raw)) {
    const pointer = childPointer('', key);
    const echoed = [...prefills.redacted].some((each) => `${each}/`.startsWith(`${pointer}/`));
    if (!echoed && !prefills.locked.has(key) && !isRedactedMarker(value)) setOwn(draft, key, value);
  }
  return draft;
}
