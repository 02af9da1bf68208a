import type { MergedSchema } from '../schema/merged-schema';
import { type Field, isContainer } from './field';
import { isDrawn, namedLabel } from './layout';

export const MAX_MATCHES = 50;
const MAX_VISITS = 60_000;

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function textOf(field: Field): string {
  if (field.role === 'item') return '';
  const { description, hints } = field.schema;
  return fold([namedLabel(field), field.name, description, hints.group].join(' '));
}

/**
 * The fields whose label, key or help text has every word of the query: exact names first, then the nearest.
 * A word can also be a path's part, as in `ingress.tls` or `ingress tls`. One more than `MAX_MATCHES` means more.
 */
export function searchFields(root: Field, query: string): Field[] {
  const phrase = fold(query).trim();
  const words = phrase.split(/[\s./]+/).filter(Boolean);
  const exact: Field[] = [];
  const others: Field[] = [];
  // A chart repeats its definitions thousands of times. One that is unused and had no match is not entered again.
  const barren = new Map<MergedSchema, Set<string>>();
  let visits = 0;

  function visit(parent: Field, missingAbove: string[]): boolean {
    const isUnused = parent.value === undefined;
    if (isUnused && (parent.recursive || barren.get(parent.schema)?.has(missingAbove.join()))) return false;
    let found = false;
    for (const field of parent.children().filter(isDrawn)) {
      if (++visits > MAX_VISITS || exact.length > MAX_MATCHES) return true;
      const text = textOf(field);
      const name = fold(field.name);
      if (words.some((word) => text.includes(word)) && missingAbove.every((word) => text.includes(word))) {
        const path = fold(field.pointer).replaceAll('/', '.');
        const isExact =
          path.endsWith(`.${phrase.replace(/^\//, '').replaceAll('/', '.')}`) ||
          fold(namedLabel(field)) === phrase;
        (isExact ? exact : others).push(field);
        found = true;
      }
      if (!isContainer(field) || (others.length > MAX_MATCHES * 20 && field.value === undefined)) continue;
      const missing = missingAbove.filter((word) => !name.includes(word));
      found = visit(field, missing.length > 0 ? missing : words.slice(-1)) || found;
    }
    if (isUnused && !found)
      barren.set(parent.schema, (barren.get(parent.schema) ?? new Set()).add(missingAbove.join()));
    return found;
  }

  if (words.length > 0) visit(root, words);
  const depth = (field: Field): number => field.id.split('/').length;
  const nearestFirst = (fields: Field[]): Field[] => fields.sort((a, b) => depth(a) - depth(b));
  return [...nearestFirst(exact), ...nearestFirst(others)].slice(0, MAX_MATCHES + 1);
}
