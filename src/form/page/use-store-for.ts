import { use, useEffect, useState } from 'react';
import { useLocaleTag } from '../../i18n/locale';
import { type Json, sameJson } from '../../lib/json';
import { restoreAnswers } from '../model/saved-answers';
import { findExcess } from '../schema/limits';
import { loadPatternEngine } from '../schema/load-pattern-engine';
import { createFormStore, type FormStore } from '../store/create-form-store';

export interface StoreSource {
  /** The offer's `input_schema` and `field_values`, as they came. */
  schema: unknown;
  prefills?: Record<string, unknown>;
  /** Bare values from the draft, or from an earlier one that is being started again. Read once on mount. */
  draftValues?: Record<string, unknown>;
}

/** Values too large or too deep to compare count as the same if they break the same limit. */
const isSame = (a: unknown, b: unknown): boolean =>
  a === b ||
  (findExcess(a, 256) ? findExcess(a, 256) === findExcess(b, 256) : sameJson(a as Json, b as Json));

/** One store for as long as the schema and the pre-fills say the same. When they change, the edits carry over. */
export function useStoreFor({ schema, prefills, draftValues }: StoreSource, saved: unknown): FormStore {
  const patternEngine = loadPatternEngine(schema);
  if (patternEngine) use(patternEngine);
  const locales = [useLocaleTag(), navigator.language];
  const [held, hold] = useState(() => ({
    schema,
    prefills,
    draftValues,
    store: createFormStore({ schema, prefills, draftValues, locales }, (form) => restoreAnswers(form, saved)),
  }));
  const { store } = held;
  if (!isSame(held.schema, schema) || !isSame(held.prefills, prefills)) {
    const source = { schema, prefills, draftValues: held.draftValues };
    hold({ ...source, store: createFormStore({ ...source, locales }, () => store.answers.get().edits) });
  } else if (held.schema !== schema || held.prefills !== prefills) hold({ ...held, schema, prefills });

  useEffect(() => {
    // After the first paint: handing a large schema to the worker takes a moment.
    const timer = setTimeout(store.warmUp, 50);
    return () => {
      clearTimeout(timer);
      store.stop();
    };
  }, [store]);
  return store;
}
