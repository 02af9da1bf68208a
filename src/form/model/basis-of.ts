import { firstPresent, isObject, type Json, mergeOver, sameJson } from '../json/json';
import { type Default, defaultOf, fits } from '../schema/default-of';
import { createSchema } from '../schema/schema';
import { type Shape, shapeOf } from '../schema/shape';
import { BOOLEAN, NUMBER, STRING, type TypeSet } from '../schema/type-set';
import { chooseBranches } from './choose-branches';
import { type Basis, isExtra, type Kind, type Place } from './field';
import { kindOf } from './kind-of';

const typed = (types: TypeSet): Shape => shapeOf([createSchema({ types })]);

/** A value that the schema does not describe keeps the type that it came with. */
const SHAPE_OF_EXTRA: Partial<Record<Kind, Shape>> = {
  text: typed(STRING),
  number: typed(NUMBER),
  boolean: typed(BOOLEAN),
};

/** A switched branch keeps only what all branches share. */
function sharedPart(value: Json | undefined, declared: Shape): Json | undefined {
  if (!isObject(value)) return undefined;
  const shared = new Set(declared.keys);
  return Object.fromEntries(Object.entries(value).filter(([key]) => shared.has(key)));
}

function defaultAt(place: Place, shape: Shape): Default {
  if (place.locked || place.edit?.cleared) return {};
  if (place.edit?.unfitDefault) return { unfit: true };
  const { inherited, declared } = place;
  // `null` belongs to a branch that is never drawn, so it is tried against the whole union.
  const written = defaultOf(defaultOf(declared).value === null ? declared : shape);
  if (inherited === undefined || !(isObject(inherited) || fits(declared, inherited))) return written;
  return { value: mergeOver(written.value, inherited) };
}

/** Settles what a field starts from: its branch, its control, and its value before any edit. */
export function basisOf(
  place: Place,
  id: string,
  redacted: boolean,
  isRepeat: (shape: Shape) => boolean,
): Basis {
  const { declared, edit, role } = place;
  let { draft, prefill } = edit?.cleared ? { draft: undefined, prefill: undefined } : place;
  const written = firstPresent(draft, prefill, defaultAt(place, declared).value);
  const chosen = chooseBranches(declared, firstPresent(edit?.value, written), edit?.branches);
  const { choices, switched } = chosen;
  let fallback = defaultAt(place, chosen.shape);
  if (switched) {
    draft = sharedPart(draft, declared);
    prefill = role === 'root' ? prefill : sharedPart(prefill, declared);
    const branches = choices.flatMap(({ fork, index }) => fork.branches[index] ?? []);
    fallback = { value: mergeOver(sharedPart(fallback.value, declared), defaultOf(shapeOf(branches)).value) };
  }
  const given = firstPresent(draft, prefill);
  const recursive = isRepeat(chosen.shape);
  // A definition that contains itself would otherwise take its own default for ever.
  const defaultValue = redacted ? undefined : recursive ? place.inherited : fallback.value;
  const kind = kindOf(place, chosen.shape, firstPresent(given, defaultValue));
  const merges = kind !== 'object' && kind !== 'choice';
  // Spelt out: spreading into an object with more keys costs several times as much, and this runs for every field.
  return {
    step: place.step,
    role,
    name: place.name,
    pointer: place.pointer,
    declared,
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
    shape: (isExtra(place) && SHAPE_OF_EXTRA[kind]) || chosen.shape,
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
