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
  /** The pointers of the values that the platform has redacted. */
  redacted: ReadonlySet<string>;
  /** The top-level keys that are redacted as a whole. */
  redactedKeys: readonly string[];
}

export const WRAPPER_KEYS = ['value', 'locked', 'redacted'];

export function isRedactedMarker(value: Json): boolean {
  if (own(value, 'redacted') !== true) return false;
  return own(value, 'locked') !== undefined || keysOf(value).every((key) => WRAPPER_KEYS.includes(key));
}

/** An object can have a `value` property of its own, so the field's schema decides ambiguous cases. */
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

/** Drops extremely deep values, which would overflow the stack of recursive code. */
const entriesOf = (raw: unknown): [string, Json][] =>
  Object.entries(isObject(raw) ? raw : {}).filter(
    ([, value]) => value !== undefined && findExcess(value, 256) !== 'too-deep',
  );

/** Reads an offer's `field_values`. One without the `{value, locked}` wrapper is an unlocked value. */
export function readPrefills(raw: unknown, possibleSchemas: PossibleSchemas): Prefills {
  const values: JsonObject = {};
  const locked = new Set<string>();
  const redacted = new Set<string>();
  const redactedKeys: string[] = [];
  for (const [key, prefill] of entriesOf(raw)) {
    const pointer = childPointer('', key);
    const isWrapped = isRedactedMarker(prefill) || isWrapper(prefill, possibleSchemas, key);
    // A lock may protect a price, so anything but `false` locks, including `"true"` and `"yes"`.
    const lock = isWrapped ? own(prefill, 'locked') : undefined;
    if (lock !== undefined && lock !== false) locked.add(key);
    if (isRedactedMarker(prefill)) {
      redacted.add(pointer);
      redactedKeys.push(key);
    } else {
      const value = withoutMarkers(isWrapped ? (own(prefill, 'value') ?? null) : prefill, pointer, redacted);
      if (value !== undefined) setOwn(values, key, value);
    }
  }
  return { values, locked, redacted, redactedKeys };
}

/** Reads a draft's values. How it echoes a redacted pre-fill is unknown, so any echo is ignored. */
export function readDraft(raw: unknown, prefills: Prefills): JsonObject {
  const draft: JsonObject = {};
  for (const [key, value] of entriesOf(raw)) {
    const pointer = childPointer('', key);
    const hasRedactedPart = [...prefills.redacted].some((each) => `${each}/`.startsWith(`${pointer}/`));
    if (!hasRedactedPart && !prefills.locked.has(key) && !isRedactedMarker(value)) setOwn(draft, key, value);
  }
  return draft;
}
