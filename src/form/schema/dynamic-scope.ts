import type { JsonObject } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { dynamicAnchorOf, type Located, type References } from '../../lib/schema-references';
import type { Schema } from './schema';

/** A subschema is read once in each scope that reaches it. Past this many scopes, dynamic references stay open. */
const MAX_SCOPES = 32;

/** What `$dynamicRef` and `$recursiveRef` mean on one route through a document. */
export interface Scope {
  /** The outermost dynamic anchor of each name. Absent once there are too many scopes. */
  anchors: ReadonlyMap<string, Located> | undefined;
  schemas: Map<JsonObject, Schema>;
}

export const createScope = (anchors: Scope['anchors']): Scope => ({ anchors, schemas: new Map() });

/** Gives a function for the scope within a subschema, which adds the anchors of its resource that are new. */
export function trackScopes(references: References): (outer: Scope, raw: JsonObject) => Scope {
  const scopes = new Map<string, Scope>();
  const overflow = createScope(undefined);
  return (outer, raw) => {
    const known = outer.anchors;
    const added = [...(references.dynamicAnchorsAround(raw) ?? [])].filter(([name]) => !known?.has(name));
    if (!known || added.length === 0) return outer;
    const anchors = new Map([...known, ...added]);
    const key = JSON.stringify([...anchors.values()].map(({ at }) => at).sort());
    return scopes.size < MAX_SCOPES || scopes.has(key)
      ? cached(scopes, key, () => createScope(anchors))
      : overflow;
  };
}

/** A dynamic reference that lands on a dynamic anchor of its own name goes on to the outermost one of that name. */
export function dynamicTarget(reference: string, target: Located, { anchors }: Scope): Located | undefined {
  const name = dynamicAnchorOf(target.raw);
  if (name === undefined || !reference.endsWith(`#${name}`)) return target;
  return anchors && (anchors.get(name) ?? target);
}
