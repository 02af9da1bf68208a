import { isStructure, type Json, type JsonObject } from '../../lib/json';
import type { Path } from '../../lib/pointer';
import { MASK, replaceSecrets } from '../schema/replace-secrets';
import { type Field, isContainer } from './field';
import { childAt } from './find-field';

export interface ReviewRow {
  /** Where the value stands in the payload. */
  path: Path;
  /** The fields from below the root down to this one. */
  trail: Field[];
  /** The value with its secrets masked; nothing for a redacted pre-fill, which is listed but not sent. */
  shown: Json | undefined;
  source: Field['source'];
}

function isOneRow(field: Field, value: Json): boolean {
  if (!isContainer(field) || field.secret || !isStructure(value) || Object.keys(value).length === 0)
    return true;
  return Array.isArray(value) && !value.some(isStructure);
}

function rowsBelow(parent: Field, value: JsonObject | Json[], path: Path, trail: Field[]): ReviewRow[] {
  const order = new Map(parent.children().map((child, index) => [child, index]));
  const box = parent.children().find((child) => child.role === 'whole-form');
  const entries: [string | number, Json][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value);
  const sent = entries.map(([key, entry]) => ({ key, entry, field: childAt(parent, key) }));
  const withheld = parent
    .children()
    .filter((child) => child.redacted && child.value === undefined)
    .map((field) => ({ key: field.name, entry: undefined, field }));
  const rank = (field: Field | undefined): number => (field && order.get(field)) ?? order.size;

  return [...sent, ...withheld]
    .sort((a, b) => rank(a.field) - rank(b.field))
    .flatMap(({ key, entry, field }): ReviewRow[] => {
      const known = field ?? box ?? parent;
      const row = {
        path: [...path, key],
        trail: [...trail, field ?? { ...known, role: 'undescribed' as const, name: String(key) }],
      };
      if (entry === undefined) return [{ ...row, shown: undefined, source: 'seller' }];
      if (field && isStructure(entry) && !isOneRow(field, entry))
        return rowsBelow(field, entry, row.path, row.trail);
      const possibleSchemas = field?.possibleSchemas ?? parent.possibleSchemas.key(String(key));
      const shown = known.secret ? MASK : replaceSecrets(entry, possibleSchemas, MASK);
      return [{ ...row, shown, source: known.changed ? 'customer' : known.source }];
    });
}

/** Lists the payload itself, value by value. The fields only lend their labels and their order. */
export function reviewRows(root: Field, payload: JsonObject): ReviewRow[] {
  return rowsBelow(root, payload, [], []);
}
