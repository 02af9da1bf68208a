import { useEffect, useEffectEvent } from 'react';
import type { JsonObject } from '../../lib/json';
import { maskedPayloadOf } from '../model/payload-of';
import type { FormStore } from '../store/create-form-store';

/** Reports the payload, secrets masked, at the start and after each edit. */
export function usePayloadReports(
  store: FormStore,
  onChange: ((payload: JsonObject) => void) | undefined,
): void {
  const report = useEffectEvent(() => onChange?.(maskedPayloadOf(store.form, store.answers.get().edits)));
  useEffect(() => {
    report();
    return store.answers.subscribe(() => report());
  }, [store]);
}
