import type { JsonObject } from '../lib/json';
import { createForm, type FormSource } from './model/create-form';
import { rootPosition } from './secrets/detect';
import { maskInText, secretsIn } from './secrets/mask';

/** Masks, in a server's text, whatever is secret in any of these sets of values. */
export function maskSecrets(text: string, source: FormSource, valueSets: Record<string, unknown>[]): string {
  const root = rootPosition(createForm(source).possibleSchemas);
  return maskInText(
    text,
    valueSets.flatMap((values) => secretsIn(values as JsonObject, root)),
  );
}
