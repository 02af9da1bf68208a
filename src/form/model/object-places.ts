import { isObject, type Json, own } from '../json/json';
import { memoise } from '../json/memoise';
import { childPointer } from '../json/pointer';
import { propertiesOf } from '../schema/properties-of';
import { type Shape, shapeOf } from '../schema/shape';
import { addedSteps, keyOfStep, keyStep } from './edit';
import type { Basis, Place, Role } from './field';
import type { Problem } from './problem';
import { keysLeftBehind } from './steered-keys';
import { askedKeys, type Given, isFixed, isLocked, undeclaredSteps } from './undeclared-steps';

const BLANK_KEY: Problem = { code: 'blankKey' };
const DUPLICATE_KEY: Problem = { code: 'duplicateKey' };

/** The properties of `shape`, which adds conditions and branches to `plain`. */
const stepsOf = memoise((plain: Shape) =>
  memoise((shape: Shape) =>
    propertiesOf(shape).map((each) => {
      const usual = plain === shape ? each.shape : plain.property(each.key);
      const unconditional = usual !== each.shape && usual.parts.length > 0 ? usual : undefined;
      return { step: keyStep(each.key), unconditional, ...each };
    }),
  ),
);

function placeIn(
  parent: Basis,
  given: Given,
  step: string,
  role: Role,
  name: string,
  declared: Shape,
): Place {
  const key = keyOfStep(step);
  const locked = key !== undefined && isLocked(parent, given, key);
  const outline = parent.outline.key(name);
  const wasSecret = key !== undefined && key !== name && parent.outline.key(key).secret;
  return {
    step,
    role,
    name,
    pointer: childPointer(parent.pointer, name),
    declared,
    unconditional: undefined,
    outline,
    required: false,
    locked,
    secret: parent.secret || outline.secret || wasSecret,
    inBranch: parent.inBranch || parent.choices.length > 0,
    isTag: parent.choices.some(({ fork }) => fork.tag === name),
    draft: key === undefined || locked ? undefined : own(parent.edit?.value ?? parent.draft, key),
    prefill: key === undefined ? undefined : own(parent.prefill, key),
    inherited: key === undefined ? undefined : own(parent.default, key),
    edit: locked ? undefined : parent.edit?.children?.[step],
    keyProblem: undefined,
  };
}

/** The root as one box, when its schema lives elsewhere. Locked and redacted values stay outside it. */
function restPlace(root: Basis, given: Given, shape: Shape): Place {
  const free = (value: Json | undefined): Json | undefined => {
    const entries = Object.entries(isObject(value) ? value : {}).filter(
      ([key]) => !isFixed(root, given, key),
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const place = placeIn(root, given, '*', 'rest', '', shape);
  return {
    ...place,
    pointer: '',
    outline: root.outline,
    draft: free(root.draft),
    prefill: free(root.prefill),
  };
}

function rowPlaces(parent: Basis, given: Given, shape: Shape, steps: string[]): Place[] {
  const isLockedStep = (step: string): boolean =>
    step.startsWith('.') && isLocked(parent, given, step.slice(1));
  const taken = new Set(steps.filter(isLockedStep).map(keyOfStep));
  return steps.flatMap((step) => {
    const original = keyOfStep(step);
    const edit = isLockedStep(step) ? undefined : parent.edit?.children?.[step];
    if (edit?.removed) return [];
    const name = edit?.key?.trim() ?? original ?? '';
    const isEntry = shape.isMap && (original === undefined || shape.describesEntry(original));
    const role = step.startsWith('=') ? 'dormant' : isEntry ? 'entry' : 'extra';
    const row = placeIn(parent, given, step, role, name, role === 'entry' ? shape.entry(name) : shapeOf([]));
    if (name === '' && original !== '') row.keyProblem = BLANK_KEY;
    else if (!row.locked && (taken.has(name) || askedKeys(shape).has(name))) row.keyProblem = DUPLICATE_KEY;
    taken.add(name);
    return [row];
  });
}

/** Where an object's fields and rows stand, given the conditions in force in `shape`. */
export function objectPlaces(parent: Basis, shape: Shape, given: Given): Place[] {
  const left = keysLeftBehind(parent);
  const properties = stepsOf(parent.unconditional ?? parent.declared)(shape);
  const places = properties.map(({ key, step, shape: declared, unconditional, required }) => {
    const place = placeIn(parent, given, step, 'property', key, declared);
    place.required = required;
    place.unconditional = unconditional;
    if (left?.has(key) && !place.locked) place.draft = place.prefill = place.inherited = undefined;
    return place;
  });
  const isOpaque =
    parent.role === 'root' &&
    places.length === 0 &&
    !shape.isMap &&
    shape.parts.some((part) => part.unresolved);
  const steps = undeclaredSteps(parent, shape, given);
  if (isOpaque) {
    const fixed = steps.filter((step) => isFixed(parent, given, step.slice(1)));
    return [restPlace(parent, given, shape), ...rowPlaces(parent, given, shape, fixed)];
  }
  return places.concat(
    rowPlaces(parent, given, shape, shape.isMap ? [...steps, ...addedSteps(parent.edit)] : steps),
  );
}
