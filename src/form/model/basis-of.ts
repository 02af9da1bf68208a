import { firstPresent, mergeOver, sameJson } from '../json/json';
import { createSchema } from '../schema/schema';
import { type Shape, shapeOf } from '../schema/shape';
import { BOOLEAN, NUMBER, STRING, type TypeSet } from '../schema/type-set';
import { type Basis, isExtra, type Kind, type Place } from './field';
import { kindOf } from './kind-of';
import type { Prefills } from './read-prefills';
import { settleBranch } from './settle-branch';

const typed = (types: TypeSet): Shape => shapeOf([createSchema({ types })]);

/** A value that the schema does not describe keeps the type that it came with. */
const SHAPE_OF_EXTRA: Partial<Record<Kind, Shape>> = {
  text: typed(STRING),
  number: typed(NUMBER),
  boolean: typed(BOOLEAN),
};

/** Settles what a field starts from: its branch, its control, and its value before any edit. */
export function basisOf(
  place: Place,
  id: string,
  prefills: Prefills,
  isRepeat: (shape: Shape) => boolean,
): Basis {
  const { declared, edit, role } = place;
  const { shape, choices, switched, draft, prefill, fallback } = settleBranch(place, prefills);
  const redacted = prefills.redacted.has(place.pointer);
  const given = firstPresent(draft, prefill);
  const recursive = isRepeat(shape);
  // A definition that contains itself would otherwise take its own default for ever.
  const defaultValue = redacted ? undefined : recursive ? place.inherited : fallback.value;
  const kind = kindOf(place, shape, firstPresent(given, defaultValue));
  const merges = kind !== 'object' && kind !== 'choice';
  // Spelt out: spreading into an object with more keys costs several times as much, and this runs for every field.
  return {
    step: place.step,
    role,
    name: place.name,
    pointer: place.pointer,
    declared,
    unconditional: place.unconditional,
    outline: place.outline,
    required: place.required,
    locked: place.locked,
    secret: place.secret,
    inBranch: place.inBranch,
    isTag: place.isTag,
    inherited: place.inherited,
    edit,
    keyProblem: place.keyProblem,
    id,
    kind,
    shape: (isExtra(place) && SHAPE_OF_EXTRA[kind]) || shape,
    choices,
    switched,
    draft: kind !== 'object' && sameJson(draft, prefill) ? undefined : draft,
    prefill,
    default: defaultValue,
    start: merges ? mergeOver(defaultValue, given) : firstPresent(given, defaultValue),
    redacted,
    excused: fallback.unfit === true && given === undefined,
    recursive,
  };
}
