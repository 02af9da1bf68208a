import { firstPresent, isObject, type Json, keysOf, own } from '../json/json';
import { memoise } from '../json/memoise';
import { childPointer } from '../json/pointer';
import { outlineOf } from '../schema/outline';
import { propertiesOf } from '../schema/properties-of';
import { declaredKeys } from '../schema/read-unions';
import { type Shape, shapeOf } from '../schema/shape';
import { addedSteps, keyStep } from './edit';
import type { Basis, Place, Role } from './field';
import type { Problem } from './problem';
import type { Prefills } from './read-prefills';

const BLANK_KEY: Problem = { code: 'blankKey' };
const DUPLICATE_KEY: Problem = { code: 'duplicateKey' };

const shownKeys = memoise((shape: Shape) => new Set(propertiesOf(shape).map(({ key }) => key)));

const conditionalKeys = memoise((shape: Shape) => {
  const outcomes = shape.conditions.flatMap(({ met, unmet }) => [met ?? [], unmet ?? []].flat());
  const forbidden = shape.base ? shape.keys.filter((key) => shownKeys(shape.base ?? shape).has(key)) : [];
  return new Set([...declaredKeys(outlineOf(outcomes).parts), ...forbidden]);
});

/** Whether the schema has a question for this key, and is not asking it now. */
function isHidden(parent: Basis, shape: Shape, key: string): boolean {
  if (conditionalKeys(shape).has(key) || (parent.switched && parent.outline.declares(key))) return true;
  return (
    !parent.inBranch &&
    parent.choices.length === 0 &&
    parent.outline.declares(key) &&
    !shape.keys.includes(key)
  );
}

/** The root as one box, when its schema lives elsewhere. Locked and redacted values stay outside it. */
function restPlace(root: Basis, template: Place, isFixed: (key: string) => boolean): Place {
  const free = (value: Json | undefined): Json | undefined => {
    const entries = Object.entries(isObject(value) ? value : {}).filter(([key]) => !isFixed(key));
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const edit = root.edit?.children?.['*'];
  return {
    ...template,
    step: '*',
    role: 'rest',
    pointer: '',
    outline: root.outline,
    edit,
    draft: free(root.draft),
    prefill: free(root.prefill),
  };
}

/** Where an object's fields and rows stand, given the conditions in force in `shape`. */
export function objectPlaces(parent: Basis, shape: Shape, prefills: Prefills): Place[] {
  const isRoot = parent.role === 'root';
  const tags = parent.choices.map(({ fork }) => fork.tag);
  const isLocked = (key: string): boolean => parent.locked || (isRoot && prefills.locked.has(key));
  const draft = firstPresent(parent.edit?.value, parent.draft);

  const place = (step: string, role: Role, name: string, declared: Shape, required = false): Place => {
    const key = step.startsWith('.') ? step.slice(1) : undefined;
    const locked = key !== undefined && isLocked(key);
    const outline = parent.outline.key(name);
    const wasSecret = key !== undefined && key !== name && parent.outline.key(key).secret;
    const part = (value: Json | undefined): Json | undefined =>
      key === undefined ? undefined : own(value, key);
    return {
      step,
      role,
      name,
      pointer: childPointer(parent.pointer, name),
      declared,
      outline,
      required,
      locked,
      secret: parent.secret || outline.secret || wasSecret,
      inBranch: parent.inBranch || tags.length > 0,
      isTag: tags.includes(name),
      draft: locked ? undefined : part(draft),
      prefill: part(parent.prefill),
      inherited: part(parent.default),
      edit: locked ? undefined : parent.edit?.children?.[step],
      keyProblem: undefined,
    };
  };

  const places = propertiesOf(shape).map(({ key, shape: declared, required }) =>
    place(keyStep(key), 'property', key, declared, required),
  );
  const { isMap } = shape;
  const isOpaque = isRoot && places.length === 0 && !isMap && shape.parts.some((part) => part.unresolved);
  const withheld = isRoot ? prefills.withheld : [];
  const isFixed = (key: string): boolean => isLocked(key) || withheld.includes(key);
  if (isOpaque) places.push(restPlace(parent, place('*', 'rest', '', shape), isFixed));

  // A draft holds a whole map, so an entry that it lacks was removed.
  const given =
    isMap && !isRoot ? keysOf(firstPresent(draft, parent.prefill)) : [parent.prefill, draft].flatMap(keysOf);
  const undeclared = [...keysOf(parent.default), ...given, ...withheld].filter(
    (key) => !shownKeys(shape).has(key),
  );
  const steps = [...new Set(undeclared)]
    .filter((key) => isFixed(key) || !(isOpaque || isHidden(parent, shape, key)))
    .map(keyStep);

  const taken = new Set(steps.map((step) => step.slice(1)).filter(isLocked));
  for (const step of [...steps, ...(isMap ? addedSteps(parent.edit) : [])]) {
    const original = step.startsWith('.') ? step.slice(1) : undefined;
    const locked = original !== undefined && isLocked(original);
    const edit = locked ? undefined : parent.edit?.children?.[step];
    if (edit?.removed) continue;
    const name = edit?.key?.trim() ?? original ?? '';
    const row = isMap
      ? place(step, 'entry', name, shape.entry(name))
      : place(step, 'extra', name, shapeOf([]));
    if (name === '' && original !== '') row.keyProblem = BLANK_KEY;
    else if (!locked && (taken.has(name) || shownKeys(shape).has(name))) row.keyProblem = DUPLICATE_KEY;
    taken.add(name);
    places.push(row);
  }
  return places;
}
