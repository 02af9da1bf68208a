import { isObject, isStructure, type Json } from '../json/json';
import { MAX_DEPTH } from '../json/limits';
import { explodes } from '../schema/explodes';
import { hasStructure } from '../schema/read-unions';
import type { Shape } from '../schema/shape';
import { ANY, ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, SCALAR, STRING } from '../schema/type-set';
import { isExtra, type Kind, type Place } from './field';

function kindOfValue(value: Json | undefined): Kind {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return 'number';
  return typeof value === 'string' ? 'text' : 'yaml';
}

function declaredKind(place: Place, shape: Shape): Kind {
  const types = shape.types & ~NULL;
  // References can chain deeper than any document nests.
  if (types & (OBJECT | ARRAY) && place.pointer.split('/').length > MAX_DEPTH) return 'yaml';
  if (types === BOOLEAN && !shape.options?.some((option) => option.label)) return 'boolean';
  if (shape.options?.some(({ value }) => value !== null)) return 'choice';
  if (types !== 0 && (types & ~SCALAR) === 0) return types & (STRING | BOOLEAN) ? 'text' : 'number';
  if ((types !== ARRAY && types !== OBJECT) || explodes(place.outline)) return 'yaml';
  if (types === ARRAY) return shape.tupleLength > 0 || shape.item(0).types !== ANY ? 'list' : 'yaml';

  const conditional = shape.conditions.length > 0 && place.outline.parts.some(hasStructure);
  return shape.hasProperties || shape.isMap || conditional ? 'object' : 'yaml';
}

function canShow(kind: Kind, shape: Shape, value: Json, locked: boolean): boolean {
  if (value === null || kind === 'choice') return true;
  if (kind === 'object') return isObject(value);
  if (kind === 'list') return Array.isArray(value);
  // A click mends a stray word in a checkbox, unless it is locked.
  if (kind === 'boolean') return typeof value === 'boolean' || (!locked && !isStructure(value));
  return !isStructure(value) && (shape.types & (STRING | NUMBER)) !== 0;
}

/** Picks the control. A value that the usual one could not show gets the YAML box, where it can be mended. */
export function kindOf(place: Place, shape: Shape, start: Json | undefined): Kind {
  if (place.role === 'root') return 'object';
  if (place.role === 'rest' || place.edit?.yaml) return 'yaml';
  if (isExtra(place)) return kindOfValue(start);
  const kind = declaredKind(place, shape);
  const shown = place.edit?.value ?? start;
  return shown === undefined || canShow(kind, shape, shown, place.locked) ? kind : 'yaml';
}
