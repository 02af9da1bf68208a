import { memoise } from '../../lib/memoise';
import type { MergedSchema } from './merged-schema';

export interface Property {
  key: string;
  schema: MergedSchema;
  required: boolean;
}

/** What a condition adds comes after what was there, so that no field moves while the customer types. */
function keysInOrder(schema: MergedSchema): string[] {
  const earlier = schema.base?.hasProperties ? propertiesOf(schema.base).map(({ key }) => key) : [];
  return [...new Set([...earlier, ...schema.required, ...schema.keys])];
}

/** An object's fields: by `x-ui.order`, then position in `required`, then as written. `false` hides one. */
export const propertiesOf: (schema: MergedSchema) => Property[] = memoise((schema: MergedSchema) => {
  const required = new Set(schema.required);
  const rank = (property: Property): number => property.schema.hints.order ?? Number.MAX_VALUE;
  return keysInOrder(schema)
    .map((key) => ({ key, schema: schema.property(key), required: required.has(key) }))
    .filter((property) => property.schema.parts.every((part) => part.types !== 0))
    .sort((a, b) => Math.sign(rank(a) - rank(b)));
});
