import { isObject, type Json, own } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { childPointer } from '../../lib/pointer';
import { type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { propertiesOf } from '../schema/properties-of';
import { addedSegments, keyOfSegment, keySegment } from './edit';
import type { FieldInput, InitialField, Role } from './field';
import type { Problem } from './problem';
import { keysLeftBehind } from './steered-keys';
import { askedKeys, isFixed, isLocked, type ResolveContext, undeclaredSteps } from './undeclared-steps';

const BLANK_KEY: Problem = { code: 'blankKey' };
const DUPLICATE_KEY: Problem = { code: 'duplicateKey' };

/** The properties of `shape`, which adds conditions and branches to `plain`. */
const stepsOf = memoise((plain: MergedSchema) =>
  memoise((schema: MergedSchema) =>
    propertiesOf(schema).map((each) => {
      const usual = plain === schema ? each.schema : plain.property(each.key);
      const unconditional = usual !== each.schema && usual.parts.length > 0 ? usual : undefined;
      return { step: keySegment(each.key), unconditional, ...each };
    }),
  ),
);

function placeIn(
  parent: InitialField,
  given: ResolveContext,
  step: string,
  role: Role,
  name: string,
  declared: MergedSchema,
): FieldInput {
  const key = keyOfSegment(step);
  const locked = key !== undefined && isLocked(parent, given, key);
  const possibleSchemas = parent.possibleSchemas.key(name);
  const wasSecret = key !== undefined && key !== name && parent.possibleSchemas.key(key).secret;
  return {
    segment: step,
    role,
    name,
    pointer: childPointer(parent.pointer, name),
    declaredSchema: declared,
    unconditional: undefined,
    possibleSchemas,
    required: false,
    locked,
    secret: parent.secret || possibleSchemas.secret || wasSecret,
    inBranch: parent.inBranch || parent.branchChoices.length > 0,
    isDiscriminator: parent.branchChoices.some(({ fork }) => fork.discriminator === name),
    draft: key === undefined || locked ? undefined : own(parent.edit?.value ?? parent.draft, key),
    prefill: key === undefined ? undefined : own(parent.prefill, key),
    inherited: key === undefined ? undefined : own(parent.default, key),
    edit: locked ? undefined : parent.edit?.children?.[step],
    keyProblem: undefined,
  };
}

/** The root as one box, when its schema lives elsewhere. Locked and redacted values stay outside it. */
function restPlace(root: InitialField, given: ResolveContext, schema: MergedSchema): FieldInput {
  const free = (value: Json | undefined): Json | undefined => {
    const entries = Object.entries(isObject(value) ? value : {}).filter(
      ([key]) => !isFixed(root, given, key),
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const place = placeIn(root, given, '*', 'whole-form', '', schema);
  return {
    ...place,
    pointer: '',
    possibleSchemas: root.possibleSchemas,
    draft: free(root.draft),
    prefill: free(root.prefill),
  };
}

function rowPlaces(
  parent: InitialField,
  given: ResolveContext,
  schema: MergedSchema,
  steps: string[],
): FieldInput[] {
  const isLockedStep = (step: string): boolean =>
    step.startsWith('.') && isLocked(parent, given, step.slice(1));
  const taken = new Set(steps.filter(isLockedStep).map(keyOfSegment));
  return steps.flatMap((step) => {
    const original = keyOfSegment(step);
    const edit = isLockedStep(step) ? undefined : parent.edit?.children?.[step];
    if (edit?.removed) return [];
    const name = edit?.key?.trim() ?? original ?? '';
    const isEntry = schema.isMap && (original === undefined || schema.describesEntry(original));
    const role = step.startsWith('=') ? 'hidden' : isEntry ? 'entry' : 'undescribed';
    const row = placeIn(
      parent,
      given,
      step,
      role,
      name,
      role === 'entry' ? schema.entry(name) : mergeSchemas([]),
    );
    if (name === '' && original !== '') row.keyProblem = BLANK_KEY;
    else if (!row.locked && (taken.has(name) || askedKeys(schema).has(name))) row.keyProblem = DUPLICATE_KEY;
    taken.add(name);
    return [row];
  });
}

/** Where an object's fields and rows stand, given the conditions in force in `shape`. */
export function objectPlaces(
  parent: InitialField,
  schema: MergedSchema,
  given: ResolveContext,
): FieldInput[] {
  const left = keysLeftBehind(parent);
  const properties = stepsOf(parent.unconditional ?? parent.declaredSchema)(schema);
  const places = properties.map(({ key, step, schema: declared, unconditional, required }) => {
    const place = placeIn(parent, given, step, 'property', key, declared);
    place.required = required;
    place.unconditional = unconditional;
    if (left?.has(key) && !place.locked) place.draft = place.prefill = place.inherited = undefined;
    return place;
  });
  const isOpaque =
    parent.role === 'root' &&
    places.length === 0 &&
    !schema.isMap &&
    schema.parts.some((part) => part.unresolved);
  const steps = undeclaredSteps(parent, schema, given);
  if (isOpaque) {
    const fixed = steps.filter((step) => isFixed(parent, given, step.slice(1)));
    return [restPlace(parent, given, schema), ...rowPlaces(parent, given, schema, fixed)];
  }
  return places.concat(
    rowPlaces(parent, given, schema, schema.isMap ? [...steps, ...addedSegments(parent.edit)] : steps),
  );
}
