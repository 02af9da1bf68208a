import { memoise } from '../../lib/memoise';
import type { Option } from './read-hints';
import type { Schema } from './schema';
import { ANY, ARRAY, BOOLEAN, NULL, OBJECT, type TypeSet, typeOf } from './type-set';

/** Caches only for schemas with `allOf` or unions. For the others, computing is faster than a lookup. */
function memoiseComposed<Result>(compute: (schema: Schema) => Result): (schema: Schema) => Result {
  const remembered = memoise(compute);
  return (schema) => (schema.all || schema.unions ? remembered(schema) : compute(schema));
}

function combineTypes(schema: Schema, typesOf: (schema: Schema) => TypeSet): TypeSet {
  // An empty `enum` allows nothing, but its field keeps its type, so that a control can show the error.
  let types =
    schema.types & (schema.literals?.reduce<TypeSet>((set, value) => set | typeOf(value), 0) || ANY);
  for (const part of schema.all ?? []) types &= typesOf(part);
  for (const { branches } of schema.unions ?? [])
    types &= branches.reduce((set, each) => set | typesOf(each), 0);
  return types;
}

const allowedTypes: (schema: Schema) => TypeSet = memoiseComposed((schema: Schema) =>
  combineTypes(schema, allowedTypes),
);

const impliedTypes: (schema: Schema) => TypeSet = memoiseComposed((schema: Schema) => {
  if (allowedTypes(schema) !== ANY) return allowedTypes(schema);
  if (schema.properties?.size || schema.patternProperties || schema.additionalProperties) return OBJECT;
  if (schema.items || schema.prefixItems) return ARRAY;
  return combineTypes(schema, impliedTypes) || ANY;
});

/** The types that all these schemas allow. If they allow any type, `properties` or `items` imply one. */
export function typesOf(schemas: readonly Schema[]): TypeSet {
  const allowed = schemas.reduce((types, schema) => types & allowedTypes(schema), ANY);
  return allowed !== ANY ? allowed : (schemas.map(impliedTypes).find((types) => types !== ANY) ?? ANY);
}

const keyOf = (option: Option): string => JSON.stringify(option.value);
const byKey = (options: Option[]): Map<string, Option> => new Map(options.map((each) => [keyOf(each), each]));

function intersect(lists: (Option[] | undefined)[]): Option[] | undefined {
  return lists.reduce((common, list) => {
    if (!common || !list) return common ?? list;
    const others = byKey(list);
    return common
      .filter((option) => others.has(keyOf(option)))
      .map((option) => {
        const other = others.get(keyOf(option));
        const { value, label = other?.label, description = other?.description } = option;
        return { value, label, description };
      });
  }, undefined);
}

function unionOptions(branches: Schema[]): Option[] | undefined {
  const options: Option[][] = [];
  for (const branch of branches) {
    const listed = schemaOptions(branch);
    if (!listed) return undefined;
    const [only, second] = listed;
    const label = branch.hints?.label ?? branch.title ?? only?.label;
    const description = branch.description ?? only?.description;
    options.push(only && !second ? [{ value: only.value, label, description }] : listed);
  }
  return [...byKey(options.flat()).values()];
}

const schemaOptions: (schema: Schema) => Option[] | undefined = memoiseComposed((schema: Schema) => {
  const hasFiniteTypes = (schema.types & ~(BOOLEAN | NULL)) === 0;
  if (!hasFiniteTypes && !schema.literals && !schema.all && !schema.unions) return undefined;
  const literals = schema.literals ?? (hasFiniteTypes ? [true, false, null] : undefined);
  return intersect([
    ...(schema.unions ?? []).map(({ branches }) => unionOptions(branches)),
    literals?.map((value, index) => ({ value, label: schema.enumNames?.[index] })),
    ...(schema.all ?? []).map(schemaOptions),
  ])?.filter(({ value }) => typeOf(value) & schema.types);
});

/** The values that these schemas allow, if they are enumerable: `enum`, `const`, or a union of them. */
export function optionsOf(schemas: readonly Schema[]): Option[] | undefined {
  return intersect(schemas.map(schemaOptions));
}
