import type { Option } from './read-hints';
import type { Schema } from './schema';
import { BOOLEAN, NULL, typeOf } from './type-set';
import { memoiseComposed } from './walk';

const keyOf = (option: Option): string => JSON.stringify(option.value);
const byKey = (options: Option[]): Map<string, Option> => new Map(options.map((each) => [keyOf(each), each]));

function intersect(lists: (Option[] | undefined)[]): Option[] | undefined {
  return lists.reduce((kept, list) => {
    if (!kept || !list) return kept ?? list;
    const others = byKey(list);
    return kept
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
  const finite = (schema.types & ~(BOOLEAN | NULL)) === 0;
  if (!finite && !schema.literals && !schema.all && !schema.unions) return undefined;
  const literals = schema.literals ?? (finite ? [true, false, null] : undefined);
  return intersect([
    ...(schema.unions ?? []).map(({ branches }) => unionOptions(branches)),
    literals?.map((value, index) => ({ value, label: schema.enumNames?.[index] })),
    ...(schema.all ?? []).map(schemaOptions),
  ])?.filter(({ value }) => typeOf(value) & schema.types);
});

/** Every value that these schemas allow, if they allow only a listed few: `enum`, `const`, or a union of them. */
export function optionsOf(schemas: readonly Schema[]): Option[] | undefined {
  return intersect(schemas.map(schemaOptions));
}
