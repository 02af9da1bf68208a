import { firstPresent, isObject, type Json, keysOf, own } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { childPointer } from '../../lib/pointer';
import {
  defaultOf,
  type MergedSchema,
  mergeSchemas,
  propertiesOf,
  propertyKeys,
} from '../schema/merged-schema';
import { possibleSchemasOf } from '../schema/possible-schemas';
import { declaredKeys } from '../schema/read-unions';
import { hiddenSegment, keyOfSegment, keySegment } from '../schema/segments';
import { trimText } from '../schema/trim-text';
import { ANY, NUMBER, STRING } from '../schema/type-set';
import { labelsOfObject, type Position, positionBelow } from '../secrets/detect';
import { keysOfPreviousBranch } from './choose-branches';
import { addedSegments, type Edit } from './edit';
import type { Role } from './field';
import type { FieldInput, InitialField, ResolveContext } from './field-input';
import type { Problem } from './problem';

const isLocked = (parent: InitialField, { prefills }: ResolveContext, key: string): boolean =>
  parent.locked || (parent.role === 'root' && prefills.locked.has(key));

const isLockedOrRedacted = (parent: InitialField, context: ResolveContext, key: string): boolean =>
  isLocked(parent, context, key) || (parent.role === 'root' && context.prefills.redactedKeys.includes(key));

const conditionalKeys = memoise((schema: MergedSchema) => {
  const outcomes = schema.conditions.flatMap(({ met, unmet }) => [met ?? [], unmet ?? []].flat());
  return new Set(declaredKeys(possibleSchemasOf(outcomes).parts));
});

/** Whether the schema declares this key only under a condition or branch that does not apply now. */
function isHidden(parent: InitialField, schema: MergedSchema, key: string): boolean {
  if (conditionalKeys(schema).has(key)) return true;
  // Several branches of a union can match at once, so another branch's key is dropped only when the customer switches.
  const keepsOtherBranches =
    !parent.hasSwitchedBranch && (parent.inBranch || parent.branchChoices.length > 0);
  return !keepsOtherBranches && parent.possibleSchemas.declares(key);
}

/**
 * The segments of an object's initial keys that have no field. A hidden key is dropped, unless it is part of a larger
 * pre-fill and was hidden from the start: a chart's values must be sent as the seller gave them.
 */
function segmentsWithoutAField(
  parent: InitialField,
  schema: MergedSchema,
  context: ResolveContext,
): string[] {
  const isRoot = parent.role === 'root';
  const draft = firstPresent(parent.edit?.value, parent.draft);
  // A draft holds a whole map, so an entry that it lacks was removed.
  const layers = schema.isMap && !isRoot ? [firstPresent(draft, parent.prefill)] : [parent.prefill, draft];
  const keys = [
    ...[parent.default, ...layers].flatMap(keysOf),
    ...(isRoot ? context.prefills.redactedKeys : []),
  ];
  const withAField = propertyKeys(schema);
  const edits = Object.entries(parent.edit?.children ?? {});
  const imported = new Set(edits.filter(([, edit]) => edit.unlisted).map(([segment]) => segment.slice(1)));
  return [...new Set([...keys, ...imported].filter((key) => !withAField.has(key)))].flatMap((key) => {
    if (own(parent.erased, key) === true && !parent.edit?.children?.[keySegment(key)]) return [];
    if (isLockedOrRedacted(parent, context, key) || !isHidden(parent, schema, key)) return keySegment(key);
    if (imported.has(key)) return isRoot ? [] : keySegment(key);
    const isPrefilled =
      own(parent.prefill, key) !== undefined && own(draft ?? parent.prefill, key) !== undefined;
    if (!isPrefilled || isRoot || parent.hasSwitchedBranch) return [];
    return context.hadFieldInitially(parent.id, key) ? [] : hiddenSegment(key);
  });
}

const BLANK_KEY: Problem = { code: 'blankKey' };
const DUPLICATE_KEY: Problem = { code: 'duplicateKey' };

/** The properties of `schema`, which is `base` plus the outcomes of its conditions and its chosen branches. */
const conditionalProperties = memoise((base: MergedSchema) =>
  memoise((schema: MergedSchema) =>
    propertiesOf(schema).map((each) => {
      const baseSchema = base === schema ? each.schema : base.property(each.key);
      const unconditional =
        baseSchema !== each.schema && baseSchema.parts.length > 0 ? baseSchema : undefined;
      return { segment: keySegment(each.key), unconditional, ...each };
    }),
  ),
);

/** A row or a `value` is a secret if it is or was named like one. */
function positionOfChild(
  parent: InitialField,
  key: string | undefined,
  name: string,
  edit: Edit | undefined,
): Position {
  const layers = [parent.edit?.value, parent.draft, parent.prefill, parent.default];
  const labels = () => labelsOfObject(parent.possibleSchemas, parent.edit, layers);
  const value = firstPresent(
    edit?.value,
    ...(key === undefined ? [] : layers.map((layer) => own(layer, key))),
  );
  const position = positionBelow(parent, name, value, labels);
  const wasSecret =
    edit?.wasSecret ||
    (key !== undefined && key !== name && positionBelow(parent, key, value, labels).secret);
  return wasSecret ? { ...position, secret: true } : position;
}

function childInput(
  parent: InitialField,
  context: ResolveContext,
  segment: string,
  role: Role,
  name: string,
  declared: MergedSchema,
): FieldInput {
  const key = keyOfSegment(segment);
  const locked = key !== undefined && isLocked(parent, context, key);
  const readOnly = parent.readOnly || parent.schema.readOnly || declared.readOnly;
  const edit = locked || readOnly ? undefined : parent.edit?.children?.[segment];
  const { possibleSchemas, secret, notSensitive } = positionOfChild(parent, key, name, edit);
  return {
    segment,
    role,
    name,
    pointer: childPointer(parent.pointer, name),
    declaredSchema: declared,
    unconditional: undefined,
    possibleSchemas,
    required: false,
    locked,
    readOnly,
    secret,
    notSensitive,
    nearestKey: name,
    inBranch: parent.inBranch || parent.branchChoices.length > 0,
    isDiscriminator: parent.branchChoices.some(({ union }) => union.discriminator === name),
    draft:
      key === undefined || locked
        ? undefined
        : own(readOnly ? parent.draft : (parent.edit?.value ?? parent.draft), key),
    prefill: key === undefined ? undefined : own(parent.prefill, key),
    inherited: key === undefined ? undefined : own(parent.default, key),
    omitted: own(parent.omitted, name),
    inRedacted: parent.redacted && !parent.edit,
    erased: key === undefined || parent.edit?.value !== undefined ? undefined : own(parent.erased, key),
    edit,
    keyProblem: undefined,
  };
}

/** The root as one YAML box, when its schema is a remote `$ref`. Locked and redacted values stay outside it. */
function wholeFormInput(root: InitialField, context: ResolveContext, schema: MergedSchema): FieldInput {
  const editablePart = (value: Json | undefined): Json | undefined => {
    const entries = Object.entries(isObject(value) ? value : {}).filter(
      ([key]) => !isLockedOrRedacted(root, context, key),
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const input = childInput(root, context, '*', 'whole-form', '', schema);
  return {
    ...input,
    pointer: '',
    possibleSchemas: root.possibleSchemas,
    draft: editablePart(root.draft),
    prefill: editablePart(root.prefill),
  };
}

function rowInputs(
  parent: InitialField,
  context: ResolveContext,
  schema: MergedSchema,
  segments: string[],
): FieldInput[] {
  const isLockedSegment = (segment: string): boolean =>
    segment.startsWith('.') && isLocked(parent, context, segment.slice(1));
  const usedKeys = new Set(segments.filter(isLockedSegment).map(keyOfSegment));
  return segments.flatMap((segment) => {
    const original = keyOfSegment(segment);
    const ignoresEdits = isLockedSegment(segment) || (schema.isMap && schema.entry(original ?? '').readOnly);
    const edit = ignoresEdits ? undefined : parent.edit?.children?.[segment];
    if (edit?.removed || (original === undefined && !edit)) return [];
    const name = edit?.key === undefined ? (original ?? '') : trimText(edit.key);
    const isEntry = schema.isMap && (original === undefined || schema.describesEntry(original));
    const role = segment.startsWith('=') ? 'hidden' : isEntry ? 'entry' : 'undescribed';
    const row = childInput(
      parent,
      context,
      segment,
      role,
      name,
      role === 'entry' ? schema.entry(name) : mergeSchemas([]),
    );
    if (name === '' && original !== '') row.keyProblem = BLANK_KEY;
    else if (!row.locked && (usedKeys.has(name) || propertyKeys(schema).has(name)))
      row.keyProblem = DUPLICATE_KEY;
    usedKeys.add(name);
    return [row];
  });
}

/**
 * Charts also use `readOnly` for "cannot be changed after creation". If such a field is required and has no value, the
 * customer must be able to enter one, or the order would be refused with nothing to fix.
 */
function needsValueFromCustomer(
  input: FieldInput,
  parent: InitialField,
  { prefills }: ResolveContext,
): boolean {
  const { declaredSchema: schema, draft, prefill, inherited, pointer } = input;
  if (input.locked || parent.readOnly || parent.schema.readOnly || prefills.redacted.has(pointer))
    return false;
  const isTextOrNumber = schema.types === ANY || (schema.types & ~(STRING | NUMBER)) === 0;
  return (
    isTextOrNumber &&
    [draft, prefill, inherited, defaultOf(schema).value].every((value) => value === undefined)
  );
}

/** The inputs of an object's fields and rows. `schema` includes the outcomes of the conditions that hold. */
export function objectInputs(
  parent: InitialField,
  schema: MergedSchema,
  context: ResolveContext,
): FieldInput[] {
  const previousBranchKeys = keysOfPreviousBranch(parent);
  const properties = conditionalProperties(parent.unconditional ?? parent.declaredSchema)(schema);
  const inputs = properties.map(({ key, segment, schema: declared, unconditional, required }) => {
    const input = childInput(parent, context, segment, 'property', key, declared);
    input.required = required;
    input.unconditional = unconditional;
    if (required && input.readOnly && needsValueFromCustomer(input, parent, context)) {
      input.readOnly = false;
      input.edit = parent.edit?.children?.[segment];
    }
    if (previousBranchKeys?.has(key) && !input.locked)
      input.draft = input.prefill = input.inherited = undefined;
    return input;
  });
  const isUnresolvedRoot =
    parent.role === 'root' &&
    inputs.length === 0 &&
    !schema.isMap &&
    schema.parts.some((part) => part.unresolved);
  const segments = segmentsWithoutAField(parent, schema, context);
  if (isUnresolvedRoot) {
    const fixed = segments.filter((segment) => isLockedOrRedacted(parent, context, segment.slice(1)));
    return [wholeFormInput(parent, context, schema), ...rowInputs(parent, context, schema, fixed)];
  }
  return inputs.concat(
    rowInputs(
      parent,
      context,
      schema,
      schema.isMap ? [...segments, ...addedSegments(parent.edit)] : segments,
    ),
  );
}
