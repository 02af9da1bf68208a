import { useEffect, useState } from 'react';
import { useLocaleTag } from '../../i18n/locale';
import { type Chunk, createChunk, readChunk } from '../../lib/chunk';
import { type Json, sameJson } from '../../lib/json';
import { restoreAnswers } from '../model/saved-answers';
import { findExcess } from '../schema/limits';
import { patternsIn, setPatternEngine } from '../schema/patterns';
import { createFormStore, type FormStore } from '../store/create-form-store';

// Without RE2, the page leaves all patterns to the worker, as it does lookaheads.
const re2Chunk = createChunk(
  async () => setPatternEngine((await import('../schema/linear-patterns')).testWithRe2),
  { fallback: undefined },
);

/** The chunk with the regex engine, if this schema needs it. */
export function patternEngineFor(schema: unknown): Chunk<void> | undefined {
  return patternsIn(schema).length > 0 ? re2Chunk : undefined;
}

export interface StoreSource {
  /** The offer's `input_schema` and `field_values`, unparsed. */
  schema: unknown;
  prefills?: Record<string, unknown>;
  /** Plain values from the draft, or from an earlier draft that is being restarted. Read once on mount. */
  draftValues?: Record<string, unknown>;
}

/** Values too large or too deep to compare count as equal if they exceed the same limit. */
const isSame = (a: unknown, b: unknown): boolean =>
  a === b ||
  (findExcess(a, 256) ? findExcess(a, 256) === findExcess(b, 256) : sameJson(a as Json, b as Json));

/** Keeps one store while the schema and the pre-fills are deeply equal. When they change, the edits carry over. */
export function useStoreFor({ schema, prefills, draftValues }: StoreSource, saved: unknown): FormStore {
  const patternEngine = patternEngineFor(schema);
  if (patternEngine) readChunk(patternEngine);
  const locales = [useLocaleTag(), navigator.language];
  const [current, setCurrent] = useState(() => ({
    schema,
    prefills,
    draftValues,
    store: createFormStore({ schema, prefills, draftValues, locales }, (form) => restoreAnswers(form, saved)),
  }));
  const { store } = current;
  if (!isSame(current.schema, schema) || !isSame(current.prefills, prefills)) {
    const source = { schema, prefills, draftValues: current.draftValues };
    setCurrent({
      ...source,
      store: createFormStore({ ...source, locales }, () => store.answers.get().edits),
    });
  } else if (current.schema !== schema || current.prefills !== prefills)
    setCurrent({ ...current, schema, prefills });

  useEffect(() => {
    // Wait for the first paint, because posting a large schema to the worker is slow.
    const timer = setTimeout(store.prevalidate, 50);
    return () => {
      clearTimeout(timer);
      store.stop();
    };
  }, [store]);
  return store;
}
