import { cached, memoise } from '../../lib/memoise';
import { optionsOf, typesOf } from './allowed-values';
import { possibleSchemasOf } from './possible-schemas';
import { createSchema, type Schema, type Union } from './schema';
import { ANY, ARRAY, NULL, OBJECT, SCALAR, type TypeSet } from './type-set';
import { withAllOf } from './walk';

/** Branches of which the form shows one at a time. */
export interface SelectableUnion {
  source: Union;
  /** Those of its branches that the field's type allows. */
  branches: Schema[];
  /** The property that has a different fixed value in each branch, if there is one. */
  discriminator?: string;
}

const BY_TYPE: Union = {
  exclusive: true,
  branches: [SCALAR, OBJECT, ARRAY].map((types) => createSchema({ types: types | NULL })),
};

export function propertySchemas(schema: Schema, key: string): Schema[] {
  return withAllOf([schema]).flatMap((part) => part.properties?.get(key) ?? []);
}

export function declaredKeys(parts: readonly Schema[]): string[] {
  return [...new Set(parts.flatMap((part) => [...(part.properties?.keys() ?? [])]))];
}

/** The schemas of a map's entries. `true` and `{}` constrain nothing, so they do not make an object a map. */
export function entrySchemas(part: Schema): Schema[] {
  return [...(part.patternProperties?.values() ?? []), part.additionalProperties, part.unevaluatedProperties]
    .filter((schema) => schema !== undefined)
    .filter((schema) => typesOf([schema]) !== 0 && (typesOf([schema]) !== ANY || schema.unresolved));
}

export function hasStructure(part: Schema): boolean {
  return Boolean(part.properties?.size || part.items || part.prefixItems || entrySchemas(part).length);
}

function findDiscriminator(branches: Schema[]): string | undefined {
  return declaredKeys(withAllOf(branches.slice(0, 1))).find((key) => {
    const values = branches.map((branch) => optionsOf(propertySchemas(branch, key)));
    const all = values.flatMap((options) => (options ?? []).map(({ value }) => JSON.stringify(value)));
    return values.every((options) => options?.length) && new Set(all).size === all.length;
  });
}

const conditionsByKey = memoise((_union: Union) => new Map<string, Schema>());

/** Rewrites a union as conditions on its discriminator, which then offers the values of all branches. */
function asConditions({ source, branches }: SelectableUnion, discriminator: string): Schema {
  return cached(conditionsByKey(source), discriminator, () => {
    const valuesIn = (branch: Schema): Schema =>
      createSchema({
        literals: optionsOf(propertySchemas(branch, discriminator))?.map(({ value }) => value),
      });
    const withoutDiscriminator = (part: Schema): Schema =>
      createSchema({
        ...part,
        all: undefined,
        properties: new Map([...(part.properties ?? [])].filter(([key]) => key !== discriminator)),
      });
    const anyValue = createSchema({ unions: [{ exclusive: false, branches: branches.map(valuesIn) }] });
    return createSchema({
      properties: new Map([[discriminator, anyValue]]),
      conditions: branches.map((branch) => ({
        when: createSchema({
          checks: { required: [discriminator] },
          properties: new Map([[discriminator, valuesIn(branch)]]),
        }),
        met: createSchema({ all: withAllOf([branch]).map(withoutDiscriminator) }),
      })),
    });
  });
}

/** A union whose branch is picked by an ordinary field. `schema` expresses it as conditions on that field. */
export interface DiscriminatedUnion {
  discriminator: string;
  schema: Schema;
}

export interface Unions {
  selectableUnions: SelectableUnion[];
  discriminated: DiscriminatedUnion[];
}

const NO_UNIONS: Unions = { selectableUnions: [], discriminated: [] };

/** Finds the unions that the form must render. Unions of scalars, and those that only add checks, need no control. */
export function readUnions(
  parts: readonly Schema[],
  types: TypeSet,
  resolvedUnions: ReadonlySet<Union>,
): Unions {
  if (!(types & (OBJECT | ARRAY)) && !parts.some((part) => part.unions)) return NO_UNIONS;
  const found: Unions = { selectableUnions: [], discriminated: [] };
  const hasMixedTypes = [SCALAR, OBJECT, ARRAY].filter((kind) => types & kind).length > 1;
  const declared = (key: string): boolean => parts.some((part) => part.properties?.has(key));
  const addsFields = (part: Schema): boolean =>
    part.properties?.size ? !declaredKeys([part]).every(declared) : hasStructure(part);

  for (const union of [
    ...parts.flatMap((part) => part.unions ?? []),
    ...(hasMixedTypes && types !== ANY ? [BY_TYPE] : []),
  ]) {
    if (resolvedUnions.has(union)) continue;
    const branches = union.branches.filter((branch) => typesOf([branch]) & types & ~NULL);
    if (branches.length === 1) found.selectableUnions.push({ source: union, branches });
    if (branches.length <= 1 || !(types & (OBJECT | ARRAY))) continue;
    const selectable = { source: union, branches, discriminator: findDiscriminator(branches) };
    const inner = possibleSchemasOf(branches).parts;
    if (selectable.discriminator !== undefined && declared(selectable.discriminator)) {
      found.discriminated.push({
        discriminator: selectable.discriminator,
        schema: asConditions(selectable, selectable.discriminator),
      });
    } else if (inner.some(addsFields) || (hasMixedTypes && parts.some(hasStructure)))
      found.selectableUnions.push(selectable);
  }
  return found;
}
