import { type MergedSchema, mergeSchemas } from '../../form/schema/merged-schema';
import { type PossibleSchemas, possibleSchemasOf } from '../../form/schema/possible-schemas';
import { entrySchemas } from '../../form/schema/read-unions';
import type { Schema, Union } from '../../form/schema/schema';
import { cached } from '../../lib/memoise';

/** A place where the form may put a field, under some branch or condition. */
export interface Spot {
  /** What is written for it here. Checks start from this, so that a branch is not blamed for its surroundings. */
  written: MergedSchema;
  /** The same together with all else that then applies, as the form reads it. */
  schema: MergedSchema;
  possibleSchemas: PossibleSchemas;
  /** A row has the name of its list or map. */
  name: string;
  role: 'field' | 'row' | 'branch';
  parent?: Spot;
  secret: boolean;
}

const MAX_SPOTS = 200_000;

/** The spot, and the spot again under each of its branches and conditions. */
function withBranches(spot: Spot): Spot[] {
  const variants = [spot];
  const seen = new Set<Schema>();
  for (const { written, schema } of variants) {
    const add = (branch: Schema | undefined, union?: Union): void => {
      if (!branch || seen.has(branch)) return;
      seen.add(branch);
      variants.push({
        ...spot,
        role: 'branch',
        written: mergeSchemas([branch]),
        schema: schema.with([branch], union),
      });
    };
    for (const part of written.parts) {
      for (const union of part.unions ?? []) for (const branch of union.branches) add(branch, union);
      for (const { met, unmet } of part.conditions ?? []) for (const outcome of [met, unmet]) add(outcome);
    }
  }
  return variants;
}

function spotsBelow(parent: Spot): Spot[] {
  const { written, schema, possibleSchemas } = parent;
  const spot = (rest: Omit<Spot, 'parent' | 'secret'>): Spot => ({
    ...rest,
    parent,
    secret: parent.secret || rest.possibleSchemas.secret,
  });
  const fields = written.keys.map((name) =>
    spot({
      role: 'field',
      name,
      written: written.property(name),
      schema: schema.property(name),
      possibleSchemas: possibleSchemas.key(name),
    }),
  );
  const rows = written.parts
    .flatMap((part) => [entrySchemas(part), part.prefixItems ?? [], part.items ?? []].flat())
    .map((row) =>
      spot({
        role: 'row',
        name: parent.name,
        written: mergeSchemas([row]),
        schema: mergeSchemas([row]),
        possibleSchemas: possibleSchemasOf([row]),
      }),
    );
  return [...fields, ...rows].filter((child) => child.schema.types !== 0);
}

/** Every spot, nearest first. A definition is visited once for each way of using it, not for each route to it. */
export function listSpots(root: Schema): { spots: Spot[]; complete: boolean } {
  const ids = new Map<object, number>();
  const idOf = (thing: object): number => cached(ids, thing, () => ids.size);
  const seen = new Set<string>();
  const isNew = ({ written, schema, possibleSchemas, secret, name }: Spot): boolean => {
    const key = [idOf(written), idOf(schema), idOf(possibleSchemas), secret, name].join();
    return !seen.has(key) && Boolean(seen.add(key));
  };

  const [schema, possibleSchemas] = [mergeSchemas([root]), possibleSchemasOf([root])];
  const spots = withBranches({
    role: 'field',
    name: '',
    written: schema,
    schema,
    possibleSchemas,
    secret: possibleSchemas.secret,
  });
  for (const spot of spots) {
    if (spots.length > MAX_SPOTS) return { spots, complete: false };
    for (const variant of spotsBelow(spot).filter(isNew).flatMap(withBranches)) spots.push(variant);
  }
  return { spots, complete: true };
}
