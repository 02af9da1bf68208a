import type { JsonObject } from '../lib/json';
import { createForm, type FormSource } from './model/create-form';
import { maskInText, secretsIn } from './secrets/mask';

/** Masks, in a server's text, whatever is secret in any of these sets of values. */
export function maskSecrets(text: string, source: FormSource, valueSets: Record<string, unknown>[]): string {
  const { possibleSchemas } = createForm(source);
  return maskInText(
    text,
    valueSets.flatMap((values) => secretsIn(values as JsonObject, possibleSchemas)),
  );
}
