import { childPointer } from '../../lib/pointer';
import type { MergedSchema } from '../schema/merged-schema';
import { hasStructure } from '../schema/read-unions';
import { ARRAY, OBJECT } from '../schema/type-set';
import { type Field, type FieldInput, isContainer } from './field';
import { initialField } from './initial-field';
import { resolveContainer } from './resolve-container';
import { resolveLeaf } from './resolve-leaf';
import type { ResolveContext } from './undeclared-steps';

/** Remembers the last few fields at one id: conditions resolve an object more than once for each edit. */
interface FieldCache {
  id: string;
  parent?: FieldCache;
  schema?: MergedSchema;
  recent: [FieldInput, Field][];
  children?: Map<string, FieldCache>;
}

const REMEMBERED = 3;

function samePlace(a: FieldInput, b: FieldInput): boolean {
  return (
    a.edit === b.edit &&
    a.declaredSchema === b.declaredSchema &&
    a.unconditional === b.unconditional &&
    a.prefill === b.prefill &&
    a.draft === b.draft &&
    a.inherited === b.inherited &&
    a.pointer === b.pointer &&
    a.possibleSchemas === b.possibleSchemas &&
    a.role === b.role &&
    a.required === b.required &&
    a.locked === b.locked &&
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

function childMemory(parent: FieldCache, step: string): FieldCache {
  parent.children ??= new Map();
  let child = parent.children.get(step);
  if (!child) {
    child = { id: childPointer(parent.id, step), parent, recent: [] };
    parent.children.set(step, child);
  }
  return child;
}

/** Resolves a root and all below it, reusing each field whose place is as it was. */
export function createResolver(
  given: ResolveContext,
  pointGroups: () => boolean,
): (root: FieldInput) => Field {
  function resolve(place: FieldInput, memory: FieldCache): Field {
    for (const [known, field] of memory.recent) if (samePlace(known, place)) return field;
    const basis = initialField(place, memory.id, given.prefills, (schema) => repeats(schema, memory.parent));
    memory.schema = basis.schema;
    const outcome = isContainer(basis)
      ? resolveContainer(basis, given, (child) => resolve(child, childMemory(memory, child.segment)))
      : resolveLeaf(basis, pointGroups);
    const field = Object.assign(basis, outcome);
    if (memory.recent.unshift([place, field]) > REMEMBERED) memory.recent.pop();
    return field;
  }

  const memory: FieldCache = { id: '', recent: [] };
  return (root) => resolve(root, memory);
}
