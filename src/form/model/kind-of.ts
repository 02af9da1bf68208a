import { isObject, isStructure, type Json } from '../../lib/json';
import { explodes } from '../schema/explodes';
import { MAX_DEPTH } from '../schema/limits';
import type { MergedSchema } from '../schema/merged-schema';
import { hasStructure } from '../schema/read-unions';
import { ANY, ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, SCALAR, STRING } from '../schema/type-set';
import { type FieldInput, isUndescribed, type Kind } from './field';

function kindOfValue(value: Json | undefined): Kind {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return 'number';
  return typeof value === 'string' ? 'text' : 'yaml';
}

function declaredKind(place: FieldInput, schema: MergedSchema): Kind {
  const types = schema.types & ~NULL;
  // References can chain deeper than any document nests.
  if (types & (OBJECT | ARRAY) && place.pointer.split('/').length > MAX_DEPTH) return 'yaml';
  if (types === BOOLEAN && !schema.options?.some((option) => option.label)) return 'boolean';
  if (schema.options?.some(({ value }) => value !== null)) return 'choice';
  if (types !== 0 && (types & ~SCALAR) === 0) return types & (STRING | BOOLEAN) ? 'text' : 'number';
  if ((types !== ARRAY && types !== OBJECT) || explodes(place.possibleSchemas)) return 'yaml';
  if (types === ARRAY) return schema.tupleLength > 0 || schema.item(0).types !== ANY ? 'list' : 'yaml';

  const conditional = schema.conditions.length > 0 && place.possibleSchemas.parts.some(hasStructure);
  return schema.hasProperties || schema.isMap || conditional ? 'object' : 'yaml';
}

function canShow(kind: Kind, schema: MergedSchema, value: Json, locked: boolean): boolean {
  if (value === null || kind === 'choice') return true;
  if (kind === 'object') return isObject(value);
  if (kind === 'list') return Array.isArray(value);
  // A click mends a stray word in a checkbox, unless it is locked.
  if (kind === 'boolean') return typeof value === 'boolean' || (!locked && !isStructure(value));
  return !isStructure(value) && (schema.types & (STRING | NUMBER)) !== 0;
}

/** Picks the control. A value that the usual one could not show gets the YAML box, where it can be mended. */
export function kindOf(place: FieldInput, schema: MergedSchema, start: Json | undefined): Kind {
  if (place.role === 'root') return 'object';
  if (place.role === 'whole-form' || place.edit?.yaml) return 'yaml';
  if (isUndescribed(place)) return kindOfValue(start);
  const kind = declaredKind(place, schema);
  const shown = place.edit?.value ?? start;
  return shown === undefined || canShow(kind, schema, shown, place.locked) ? kind : 'yaml';
}
