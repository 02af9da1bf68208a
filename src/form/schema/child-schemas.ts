import { testInLinearTime } from './patterns';
import type { Schema } from './schema';

/** What one schema says about one key. A pattern that gives no verdict is taken to match. */
export function schemasForKey(schema: Schema, key: string): Schema[] {
  const declared = schema.properties?.get(key);
  const found = declared ? [declared] : [];
  for (const [pattern, matching] of schema.patternProperties ?? []) {
    if (testInLinearTime(pattern, key) ?? !declared) found.push(matching);
  }
  return found.length === 0 && schema.additionalProperties ? [schema.additionalProperties] : found;
}

export function schemasForIndex(schema: Schema, index: number): Schema[] {
  const item = schema.prefixItems?.[index] ?? schema.items;
  return item ? [item] : [];
}
