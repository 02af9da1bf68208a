import { childPointer } from '../json/pointer';
import { hasStructure } from '../schema/read-unions';
import type { Shape } from '../schema/shape';
import { ARRAY, OBJECT } from '../schema/type-set';
import { basisOf } from './basis-of';
import { type Field, isContainer, type Place } from './field';
import { resolveContainer } from './resolve-container';
import { resolveLeaf } from './resolve-leaf';
import type { Given } from './undeclared-steps';

/** Remembers the last few fields at one id: conditions resolve an object more than once for each edit. */
interface Memory {
  id: string;
  parent?: Memory;
  shape?: Shape;
  recent: [Place, Field][];
  children?: Map<string, Memory>;
}

const REMEMBERED = 3;

function samePlace(a: Place, b: Place): boolean {
  return (
    a.edit === b.edit &&
    a.declared === b.declared &&
    a.unconditional === b.unconditional &&
    a.prefill === b.prefill &&
    a.draft === b.draft &&
    a.inherited === b.inherited &&
    a.pointer === b.pointer &&
    a.outline === b.outline &&
    a.role === b.role &&
    a.required === b.required &&
    a.locked === b.locked &&
    a.secret === b.secret &&
    a.inBranch === b.inBranch &&
    a.isTag === b.isTag &&
    a.keyProblem === b.keyProblem
  );
}

function repeats(shape: Shape, ancestor: Memory | undefined): boolean {
  const structured = shape.types & (OBJECT | ARRAY) ? shape.parts.filter(hasStructure) : [];
  for (let above = ancestor; above && structured.length > 0; above = above.parent) {
    const parts = above.shape?.parts;
    if (structured.every((part) => parts?.includes(part))) return true;
  }
  return false;
}

function childMemory(parent: Memory, step: string): Memory {
  parent.children ??= new Map();
  let child = parent.children.get(step);
  if (!child) {
    child = { id: childPointer(parent.id, step), parent, recent: [] };
    parent.children.set(step, child);
  }
  return child;
}

/** Resolves a root and all below it, reusing each field whose place is as it was. */
export function createResolver(given: Given, pointGroups: () => boolean): (root: Place) => Field {
  function resolve(place: Place, memory: Memory): Field {
    for (const [known, field] of memory.recent) if (samePlace(known, place)) return field;
    const basis = basisOf(place, memory.id, given.prefills, (shape) => repeats(shape, memory.parent));
    memory.shape = basis.shape;
    const outcome = isContainer(basis)
      ? resolveContainer(basis, given, (child) => resolve(child, childMemory(memory, child.step)))
      : resolveLeaf(basis, pointGroups);
    const field = Object.assign(basis, outcome);
    if (memory.recent.unshift([place, field]) > REMEMBERED) memory.recent.pop();
    return field;
  }

  const memory: Memory = { id: '', recent: [] };
  return (root) => resolve(root, memory);
}
