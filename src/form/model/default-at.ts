import { isObject, mergeOver } from '../../lib/json';
import { type Default, defaultOf, fits } from '../schema/default-of';
import { type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import type { FieldInput } from './field';

/**
 * A condition or branch may give a field a new default. If it only rules out the usual one, that stays and is
 * pointed at: left out, the package would apply it all the same.
 */
function underCondition(written: Default, declared: MergedSchema, unconditional: MergedSchema): Default {
  const usual = defaultOf(unconditional).value;
  const added = defaultOf(mergeSchemas(declared.parts.filter((part) => !unconditional.parts.includes(part))));
  const value = mergeOver(usual, added.value);
  return value === undefined || (usual === undefined && !fits(declared, value)) ? written : { value };
}

/** The default of a field whose unions are settled as in `shape`. */
export function defaultAt(place: FieldInput, schema: MergedSchema): Default {
  if (place.locked || place.edit?.cleared) return {};
  if (place.edit?.unfitDefault) return { unfit: true };
  const { inherited, declaredSchema: declared, unconditional } = place;
  // `null` belongs to a branch that is never drawn, so it is tried against the whole union.
  let written = defaultOf(defaultOf(declared).value === null ? declared : schema);
  if (unconditional && schema === declared) written = underCondition(written, declared, unconditional);
  if (inherited === undefined || !(isObject(inherited) || fits(unconditional ?? declared, inherited)))
    return written;
  return { value: mergeOver(written.value, inherited) };
}
