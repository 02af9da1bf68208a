import { firstPresent, isStructure } from '../json/json';
import { once } from '../json/memoise';
import { REDACTED } from '../schema/matches';
import { assembleList, assembleObject } from './assemble';
import { isAddedStep } from './edit';
import { type Basis, isRow, type Outcome } from './field';
import { listPlaces } from './list-places';
import { objectChildren, type Resolve } from './object-children';
import { startSource } from './resolve-leaf';
import type { Given } from './undeclared-steps';

export function resolveContainer(field: Basis, context: Given, resolve: Resolve): Outcome {
  const { edit, role, kind } = field;
  const children = once(() =>
    kind === 'list' ? listPlaces(field).map(resolve) : objectChildren(field, context, resolve),
  );
  const given = firstPresent(edit?.value, field.draft, field.prefill);
  const needed = role === 'root' || isRow(field) || (field.required && !field.excused && !field.redacted);
  const source = startSource(field);
  const idle = { source, supplied: false, changed: false, pending: false, children };

  if (field.locked) {
    const { prefill } = field;
    return {
      ...idle,
      value: prefill,
      seen: field.redacted ? REDACTED : prefill,
      supplied: prefill !== undefined,
    };
  }
  const unasked = !(needed && (!field.recursive || isRow(field))) && !isStructure(field.default);
  const unused = field.redacted ? undefined : firstPresent(given, field.default) === null ? null : undefined;
  if (!edit && (given === null || (given === undefined && (unasked || field.default === null)))) {
    return { ...idle, value: unused, seen: field.redacted ? REDACTED : unused, supplied: given === null };
  }

  const fields = children();
  const rowsEdited = Object.values(edit?.children ?? {}).some((row) => row.removed || row.key !== undefined);
  const supplied =
    fields.some((child) => child.supplied || child.keyProblem) ||
    edit?.branches !== undefined ||
    (isStructure(given) && (kind === 'list' || rowsEdited || Object.keys(given).length === 0));
  const inUse = supplied || (unused !== null && (needed || isStructure(field.default)));
  const assemble = kind === 'list' ? assembleList : assembleObject;
  const value = inUse ? assemble(fields, 'value') : unused;
  const withheld = inUse && fields.some((child) => child.seen !== child.value);
  const reshaped = rowsEdited || field.switched || edit?.cleared === true || edit?.value !== undefined;
  const included = edit?.branches !== undefined && !needed && field.start === undefined;
  const changed = reshaped || included || fields.some((child) => child.changed || isAddedStep(child.step));
  return {
    value,
    seen: withheld ? assemble(fields, 'seen') : !inUse && field.redacted ? REDACTED : value,
    source: reshaped ? 'customer' : source,
    supplied: supplied || given === null,
    changed,
    pending:
      field.keyProblem !== undefined ||
      edit?.retype === true ||
      (inUse && fields.some((child) => child.pending)),
    children,
  };
}
