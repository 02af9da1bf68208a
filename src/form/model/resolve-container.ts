import { firstPresent, isStructure } from '../../lib/json';
import { once } from '../../lib/memoise';
import { REDACTED } from '../schema/matches';
import { assembleList, assembleObject } from './assemble';
import { isAddedSegment } from './edit';
import { type Answer, type InitialField, isRow } from './field';
import { listPlaces } from './list-places';
import { objectChildren, type Resolve } from './object-children';
import { startSource } from './resolve-leaf';
import type { ResolveContext } from './undeclared-steps';

export function resolveContainer(field: InitialField, context: ResolveContext, resolve: Resolve): Answer {
  const { edit, role, kind } = field;
  const children = once(() =>
    kind === 'list' ? listPlaces(field).map(resolve) : objectChildren(field, context, resolve),
  );
  const given = firstPresent(edit?.value, field.draft, field.prefill);
  const needed =
    role === 'root' || isRow(field) || (field.required && !field.hasUnfitDefault && !field.redacted);
  const source = startSource(field);
  const idle = { source, isProvided: false, changed: false, needsAnswer: false, children };

  if (field.locked) {
    const { prefill } = field;
    return {
      ...idle,
      value: prefill,
      valueToCheck: field.redacted ? REDACTED : prefill,
      isProvided: prefill !== undefined,
    };
  }
  const unasked = !(needed && (!field.recursive || isRow(field))) && !isStructure(field.default);
  const unused = field.redacted ? undefined : firstPresent(given, field.default) === null ? null : undefined;
  if (!edit && (given === null || (given === undefined && (unasked || field.default === null)))) {
    return {
      ...idle,
      value: unused,
      valueToCheck: field.redacted ? REDACTED : unused,
      isProvided: given === null,
    };
  }

  const fields = children();
  const rowsEdited = Object.values(edit?.children ?? {}).some((row) => row.removed || row.key !== undefined);
  const supplied =
    fields.some((child) => child.isProvided || child.keyProblem) ||
    edit?.branches !== undefined ||
    (isStructure(given) && (kind === 'list' || rowsEdited || Object.keys(given).length === 0));
  const inUse = supplied || (unused !== null && (needed || isStructure(field.default)));
  const assemble = kind === 'list' ? assembleList : assembleObject;
  const value = inUse ? assemble(fields, 'value') : unused;
  const withheld = inUse && fields.some((child) => child.valueToCheck !== child.value);
  const reshaped = rowsEdited || field.switched || edit?.cleared === true || edit?.value !== undefined;
  const included = edit?.branches !== undefined && !needed && field.initialValue === undefined;
  const changed =
    reshaped || included || fields.some((child) => child.changed || isAddedSegment(child.segment));
  return {
    value,
    valueToCheck: withheld ? assemble(fields, 'valueToCheck') : !inUse && field.redacted ? REDACTED : value,
    source: reshaped ? 'customer' : source,
    isProvided: supplied || given === null,
    changed,
    needsAnswer:
      field.keyProblem !== undefined ||
      edit?.retype === true ||
      (inUse && fields.some((child) => child.needsAnswer)),
    children,
  };
}
