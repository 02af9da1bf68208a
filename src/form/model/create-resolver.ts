import { cached } from '../../lib/memoise';
import { childPointer } from '../../lib/pointer';
import type { MergedSchema } from '../schema/merged-schema';
import { hasStructure } from '../schema/read-unions';
import { ARRAY, OBJECT } from '../schema/type-set';
import { type Field, isContainer } from './field';
import type { FieldInput, ResolveContext } from './field-input';
import { initialField } from './initial-field';
import { resolveContainer } from './resolve-container';
import { resolveLeaf } from './resolve-leaf';

/** Remembers the last few fields at one id: conditions resolve an object more than once for each edit. */
interface FieldCache {
  id: string;
  parent?: FieldCache;
  schema?: MergedSchema;
  recent: [FieldInput, Field][];
  children?: Map<string, FieldCache>;
}

const REMEMBERED = 3;

function sameInput(a: FieldInput, b: FieldInput): boolean {
  return (
    a.edit === b.edit &&
    a.declaredSchema === b.declaredSchema &&
    a.unconditional === b.unconditional &&
    a.prefill === b.prefill &&
    a.draft === b.draft &&
    a.inherited === b.inherited &&
    a.omitted === b.omitted &&
    a.pointer === b.pointer &&
    a.possibleSchemas === b.possibleSchemas &&
    a.role === b.role &&
    a.required === b.required &&
    a.locked === b.locked &&
    a.readOnly === b.readOnly &&
    a.secret === b.secret &&
    a.inBranch === b.inBranch &&
    a.isDiscriminator === b.isDiscriminator &&
    a.keyProblem === b.keyProblem
  );
}

function repeats(schema: MergedSchema, ancestor: FieldCache | undefined): boolean {
  const structured = schema.types & (OBJECT | ARRAY) ? schema.parts.filter(hasStructure) : [];
  for (let above = ancestor; above && structured.length > 0; above = above.parent) {
    const parts = above.schema?.parts;
    if (structured.every((part) => parts?.includes(part))) return true;
  }
  return false;
}

function childCache(parent: FieldCache, segment: string): FieldCache {
  parent.children ??= new Map();
  return cached(parent.children, segment, () => ({
    id: childPointer(parent.id, segment),
    parent,
    recent: [],
  }));
}

/** Resolves a root and all below it, reusing each field whose input is unchanged. */
export function createResolver(
  context: ResolveContext,
  pointGroups: () => boolean,
): (root: FieldInput) => Field {
  function resolve(input: FieldInput, cache: FieldCache): Field {
    for (const [known, field] of cache.recent) if (sameInput(known, input)) return field;
    const initial = initialField(input, cache.id, context.prefills, (schema) =>
      repeats(schema, cache.parent),
    );
    cache.schema = initial.schema;
    const answer = isContainer(initial)
      ? resolveContainer(initial, context, (child) => resolve(child, childCache(cache, child.segment)))
      : resolveLeaf(initial, pointGroups);
    const field = Object.assign(initial, answer);
    if (cache.recent.unshift([input, field]) > REMEMBERED) cache.recent.pop();
    return field;
  }

  const cache: FieldCache = { id: '', recent: [] };
  return (root) => resolve(root, cache);
}
