import { cached } from '../../lib/memoise';
import { type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { type PossibleSchemas, possibleSchemasOf } from '../schema/possible-schemas';
import { entrySchemas } from '../schema/read-unions';
import type { Schema, Union } from '../schema/schema';

/** A field or row that the schema declares, or one branch or condition of it. */
export interface Declaration {
  /** Its own keywords. Checks start from these, so that a branch is not blamed for its parent's keywords. */
  own: MergedSchema;
  /** Its own keywords merged with all others that apply, as the form reads them. */
  schema: MergedSchema;
  possibleSchemas: PossibleSchemas;
  /** A row has the name of its list or map. */
  name: string;
  role: 'field' | 'row' | 'branch';
  parent?: Declaration;
  secret: boolean;
}

const MAX_DECLARATIONS = 200_000;

/** The declaration, and the declaration again under each of its branches and conditions. */
function withBranches(declaration: Declaration): Declaration[] {
  const variants = [declaration];
  const seen = new Set<Schema>();
  for (const { own, schema } of variants) {
    const add = (branch: Schema | undefined, union?: Union): void => {
      if (!branch || seen.has(branch)) return;
      seen.add(branch);
      variants.push({
        ...declaration,
        role: 'branch',
        own: mergeSchemas([branch]),
        schema: schema.with([branch], union),
      });
    };
    for (const part of own.parts) {
      for (const union of part.unions ?? []) for (const branch of union.branches) add(branch, union);
      for (const { met, unmet } of part.conditions ?? []) for (const outcome of [met, unmet]) add(outcome);
    }
  }
  return variants;
}

function declarationsBelow(parent: Declaration): Declaration[] {
  const { own, schema, possibleSchemas } = parent;
  const declaration = (rest: Omit<Declaration, 'parent' | 'secret'>): Declaration => ({
    ...rest,
    parent,
    secret: parent.secret || rest.possibleSchemas.secret,
  });
  const fields = own.keys.map((name) =>
    declaration({
      role: 'field',
      name,
      own: own.property(name),
      schema: schema.property(name),
      possibleSchemas: possibleSchemas.key(name),
    }),
  );
  const rows = own.parts
    .flatMap((part) => [entrySchemas(part), part.prefixItems ?? [], part.items ?? []].flat())
    .map((row) =>
      declaration({
        role: 'row',
        name: parent.name,
        own: mergeSchemas([row]),
        schema: mergeSchemas([row]),
        possibleSchemas: possibleSchemasOf([row]),
      }),
    );
  return [...fields, ...rows].filter((child) => child.schema.types !== 0);
}

/** Every declaration, nearest first. A definition is visited once for each way of using it, not for each route to it. */
export function listDeclarations(root: Schema): { declarations: Declaration[]; complete: boolean } {
  const ids = new Map<object, number>();
  const idOf = (thing: object): number => cached(ids, thing, () => ids.size);
  const seen = new Set<string>();
  const isNew = ({ own, schema, possibleSchemas, secret, name }: Declaration): boolean => {
    const key = [idOf(own), idOf(schema), idOf(possibleSchemas), secret, name].join();
    return !seen.has(key) && Boolean(seen.add(key));
  };

  const [schema, possibleSchemas] = [mergeSchemas([root]), possibleSchemasOf([root])];
  const declarations = withBranches({
    role: 'field',
    name: '',
    own: schema,
    schema,
    possibleSchemas,
    secret: possibleSchemas.secret,
  });
  for (const declaration of declarations) {
    if (declarations.length > MAX_DECLARATIONS) return { declarations, complete: false };
    for (const variant of declarationsBelow(declaration).filter(isNew).flatMap(withBranches))
      declarations.push(variant);
  }
  return { declarations, complete: true };
}
