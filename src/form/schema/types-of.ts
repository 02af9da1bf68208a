import type { Schema } from './schema';
import { ANY, ARRAY, OBJECT, type TypeSet, typeOf } from './type-set';
import { memoiseComposed } from './walk';

function combine(schema: Schema, typesOf: (schema: Schema) => TypeSet): TypeSet {
  // An empty `enum` allows nothing, but its field keeps its type, so that the error has a control to stand at.
  let types =
    schema.types & (schema.literals?.reduce<TypeSet>((set, value) => set | typeOf(value), 0) || ANY);
  for (const part of schema.all ?? []) types &= typesOf(part);
  for (const { branches } of schema.unions ?? [])
    types &= branches.reduce((set, each) => set | typesOf(each), 0);
  return types;
}

const allowedTypes: (schema: Schema) => TypeSet = memoiseComposed((schema: Schema) =>
  combine(schema, allowedTypes),
);

const intendedTypes: (schema: Schema) => TypeSet = memoiseComposed((schema: Schema) => {
  if (allowedTypes(schema) !== ANY) return allowedTypes(schema);
  if (schema.properties?.size || schema.patternProperties || schema.additionalProperties) return OBJECT;
  if (schema.items || schema.prefixItems) return ARRAY;
  return combine(schema, intendedTypes) || ANY;
});

/** The types that all of these allow. Where they allow any, `properties` or `items` say what was meant. */
export function typesOf(schemas: readonly Schema[]): TypeSet {
  const allowed = schemas.reduce((types, schema) => types & allowedTypes(schema), ANY);
  return allowed !== ANY ? allowed : (schemas.map(intendedTypes).find((types) => types !== ANY) ?? ANY);
}
