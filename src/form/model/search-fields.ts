import { isStructure, type Json } from '../../lib/json';
import type { MergedSchema } from '../schema/merged-schema';
import { MASK, replaceSecrets } from '../secrets/mask';
import { type Field, isContainer } from './field';
import { isRendered, namedLabel } from './layout';

const MAX_VISITS = 60_000;

const normaliseText = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The keys inside a YAML box are settings too, though they have no field of their own. */
function keysIn(value: Json | undefined): string[] {
  if (!isStructure(value)) return [];
  return Object.entries(value).flatMap(([key, child]) => [Array.isArray(value) ? '' : key, ...keysIn(child)]);
}

function searchableText(field: Field): string {
  if (field.role === 'item') return '';
  const { description, hints } = field.schema;
  const isBox = field.kind === 'yaml' && !field.secret;
  const keys = isBox ? keysIn(replaceSecrets(field.value ?? null, field.possibleSchemas, MASK)) : [];
  return normaliseText([namedLabel(field), field.name, description, hints.group, ...keys].join(' '));
}

/**
 * The fields whose label, key or help text has every word of the query: exact names first, then the shallowest. A word
 * can also match an ancestor's key, as in `ingress.tls` or `ingress tls`.
 */
export function searchFields(root: Field, query: string, limit: number): Field[] {
  const phrase = normaliseText(query).trim();
  const words = phrase.split(/[\s./]+/).filter(Boolean);
  const queryPath = `.${phrase.replace(/^\//, '').replaceAll('/', '.')}`;
  const exact: Field[] = [];
  const others: Field[] = [];
  // A chart can reuse a definition thousands of times. Skip an unused one that has already failed to match.
  const withoutMatch = new Map<MergedSchema, Set<string>>();
  let visits = 0;

  function visit(parent: Field, unmatchedWords: string[]): boolean {
    const isUnused = parent.value === undefined;
    if (isUnused && (parent.recursive || withoutMatch.get(parent.schema)?.has(unmatchedWords.join())))
      return false;
    let found = false;
    for (const field of parent.children().filter(isRendered)) {
      if (++visits > MAX_VISITS || exact.length > limit) return true;
      const text = searchableText(field);
      const name = normaliseText(field.name);
      if (words.some((word) => text.includes(word)) && unmatchedWords.every((word) => text.includes(word))) {
        const path = normaliseText(field.pointer).replaceAll('/', '.');
        const isExact =
          path.endsWith(queryPath) ||
          queryPath.startsWith(`${path}.`) ||
          normaliseText(namedLabel(field)) === phrase;
        (isExact ? exact : others).push(field);
        found = true;
      }
      if (!isContainer(field) || (others.length > limit * 20 && field.value === undefined)) continue;
      const missing = unmatchedWords.filter((word) => !name.includes(word));
      found = visit(field, missing.length > 0 ? missing : words.slice(-1)) || found;
    }
    if (isUnused && !found)
      withoutMatch.set(
        parent.schema,
        (withoutMatch.get(parent.schema) ?? new Set()).add(unmatchedWords.join()),
      );
    return found;
  }

  if (words.length > 0) visit(root, words);
  const depth = (field: Field): number => field.id.split('/').length;
  const shallowestFirst = (fields: Field[]): Field[] => fields.sort((a, b) => depth(a) - depth(b));
  return [...shallowestFirst(exact), ...shallowestFirst(others)].slice(0, limit);
}
