import type { JsonObject } from '../json/json';
import { childPointer } from '../json/pointer';
import { type NormalisedSchema, normaliseSchema } from '../schema/normalise-schema';
import { type Outline, outlineOf } from '../schema/outline';
import { createSchema } from '../schema/schema';
import { type Shape, shapeOf } from '../schema/shape';
import { basisOf } from './basis-of';
import type { Edit } from './edit';
import { type Field, isContainer, type Place } from './field';
import { type Prefills, readDraft, readPrefills } from './read-prefills';
import { resolveContainer } from './resolve-container';
import { resolveLeaf } from './resolve-leaf';

export interface FormSource {
  schema: unknown;
  prefills?: unknown;
  draftValues?: unknown;
  /** The customer's locales, which decide whether `1.000` could be a thousand. */
  locales?: readonly string[];
}

export interface Form {
  schema: NormalisedSchema;
  outline: Outline;
  prefills: Prefills;
  draft: JsonObject;
  /** A pure function of the edits. Fields that an edit does not touch come back identical. */
  resolve: (edits?: Edit) => Field;
}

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
  for (const key in a) if (a[key as keyof Place] !== b[key as keyof Place]) return false;
  return true;
}

function repeats(shape: Shape, ancestor: Memory | undefined): boolean {
  const objects = shape.parts.filter((part) => part.properties?.size);
  for (let above = ancestor; above && objects.length > 0; above = above.parent) {
    const parts = above.shape?.parts;
    if (objects.every((part) => parts?.includes(part))) return true;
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

/** Puts schema, pre-fills and draft together. A schema that cannot be read gives one box, treated as secret. */
export function createForm(source: FormSource): Form {
  const schema = normaliseSchema(source.schema);
  const root = schema.ok ? schema.root : createSchema({ unresolved: true, secret: true });
  const prefills = readPrefills(source.prefills);
  const draft = readDraft(source.draftValues, prefills);
  const pointGroups = (source.locales ?? []).some((locale) => (10_000).toLocaleString(locale).includes('.'));
  const outline = outlineOf([root]);

  function resolve(place: Place, memory: Memory): Field {
    for (const [known, field] of memory.recent) if (samePlace(known, place)) return field;
    const redacted = prefills.redacted.has(place.pointer);
    const basis = basisOf(place, memory.id, redacted, (shape) => repeats(shape, memory.parent));
    memory.shape = basis.shape;
    const outcome = isContainer(basis)
      ? resolveContainer(basis, prefills, (child) => resolve(child, childMemory(memory, child.step)))
      : resolveLeaf(basis, pointGroups);
    const field = Object.assign(basis, outcome);
    memory.recent = [[place, field], ...memory.recent.slice(0, REMEMBERED - 1)];
    return field;
  }

  const memory: Memory = { id: '', recent: [] };
  const place: Place = {
    step: '',
    role: 'root',
    name: '',
    pointer: '',
    declared: shapeOf([root]),
    outline,
    required: true,
    locked: false,
    secret: outline.secret,
    inBranch: false,
    isTag: false,
    draft,
    prefill: prefills.values,
    inherited: undefined,
    edit: undefined,
    keyProblem: undefined,
  };
  return { schema, outline, prefills, draft, resolve: (edit) => resolve({ ...place, edit }, memory) };
}
