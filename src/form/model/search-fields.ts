import { isStructure, type Json } from '../../lib/json';
import type { MergedSchema } from '../schema/merged-schema';
import { MASK, replaceSecrets } from '../secrets/mask';
import { type Field, isContainer } from './field';
import { isDrawn, namedLabel } from './layout';

const MAX_VISITS = 60_000;

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The keys inside a YAML box are settings too, though they have no field of their own. */
function keysIn(value: Json | undefined): string[] {
  if (!isStructure(value)) return [];
  return Object.entries(value).flatMap(([key, child]) => [Array.isArray(value) ? '' : key, ...keysIn(child)]);
}

function textOf(field: Field): string {
  if (field.role === 'item') return '';
  const { description, hints } = field.schema;
  const isBox = field.kind === 'yaml' && !field.secret;
  const keys = isBox ? keysIn(replaceSecrets(field.value ?? null, field.possibleSchemas, MASK)) : [];
  return fold([namedLabel(field), field.name, description, hints.group, ...keys].join(' '));
}

/**
 * The fields whose label, key or help text has every word of the query: exact names first, then the nearest.
 * A word can also be a path's part, as in `ingress.tls` or `ingress tls`.
 */
export function searchFields(root: Field, query: string, most: number): Field[] {
  const phrase = fold(query).trim();
  const words = phrase.split(/[\s./]+/).filter(Boolean);
  const soughtPath = `.${phrase.replace(/^\//, '').replaceAll('/', '.')}`;
  const exact: Field[] = [];
  const others: Field[] = [];
  // A chart repeats its definitions thousands of times. One that is unused and had no match is not entered again.
  const withoutMatch = new Map<MergedSchema, Set<string>>();
  let visits = 0;

  function visit(parent: Field, missingAbove: string[]): boolean {
    const isUnused = parent.value === undefined;
    if (isUnused && (parent.recursive || withoutMatch.get(parent.schema)?.has(missingAbove.join())))
      return false;
    let found = false;
    for (const field of parent.children().filter(isDrawn)) {
      if (++visits > MAX_VISITS || exact.length > most) return true;
      const text = textOf(field);
      const name = fold(field.name);
      if (words.some((word) => text.includes(word)) && missingAbove.every((word) => text.includes(word))) {
        const path = fold(field.pointer).replaceAll('/', '.');
        const isExact =
          path.endsWith(soughtPath) ||
          soughtPath.startsWith(`${path}.`) ||
          fold(namedLabel(field)) === phrase;
        (isExact ? exact : others).push(field);
        found = true;
      }
      if (!isContainer(field) || (others.length > most * 20 && field.value === undefined)) continue;
      const missing = missingAbove.filter((word) => !name.includes(word));
      found = visit(field, missing.length > 0 ? missing : words.slice(-1)) || found;
    }
    if (isUnused && !found)
      withoutMatch.set(
        parent.schema,
        (withoutMatch.get(parent.schema) ?? new Set()).add(missingAbove.join()),
      );
    return found;
  }

  if (words.length > 0) visit(root, words);
  const depth = (field: Field): number => field.id.split('/').length;
  const nearestFirst = (fields: Field[]): Field[] => fields.sort((a, b) => depth(a) - depth(b));
  return [...nearestFirst(exact), ...nearestFirst(others)].slice(0, most);
}
