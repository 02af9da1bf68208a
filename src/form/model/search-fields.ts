import { isStructure, type Json } from '../../lib/json';
import { cached, memoise } from '../../lib/memoise';
import { parsePointer } from '../../lib/pointer';
import type { MergedSchema } from '../schema/merged-schema';
import { maskValue } from '../secrets/mask';
import { isSwitchedOff, RESOURCES, SYNONYMS, TOPICS, wordsOf } from './conventions';
import { type Field, isContainer } from './field';
import { isRendered, namedLabel } from './layout';
import { settingsInUse } from './settings-in-use';
import { settingsFor } from './suggestions';

const MAX_VISITS = 60_000;
const MAX_WORDS = 12;

/** Lower is better. */
const RANK = { wholeName: 0, word: 1, similar: 2, help: 3, none: 4 };

interface Match {
  field: Field;
  rank: number;
  /** Decides within a rank. A section that is switched off counts twice. */
  depth: number;
}

/** Lower-case words without accents, each between spaces, so that `includes` can find the start or end of a word. */
const normalise = (text: string): string =>
  ` ${text} `
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .toLowerCase();

const splitWords = (text: string): string[] => normalise(text).split(' ').filter(Boolean);
const lettersOf = (text: string): string => splitWords(text).join('');

/** The path in what was copied from a command, a template or a values file: `--set a.b=1`, `.Values.a.b`, `b: 1`. */
const withoutSyntax = (query: string): string =>
  query
    .trim()
    .replace(/^--set[\w-]*[\s=]+/, '')
    .replace(/^[{\s$-]*\.Values\./, '')
    .replace(/(=|:\s).*/s, '');

const pathParts = (path: string): string[] =>
  path
    .split(/[./[\]\\"'`{}:]+/)
    .map((part) => part.trim())
    .filter(Boolean);

/** The field at a path, or the YAML box, list or map where the rest of it would be entered. A key may contain dots. */
function fieldAt(parent: Field, parts: string[]): Field | undefined {
  if (parts.length === 0) return parent;
  const path = `${parts.join('.')}.`;
  const startsPath = (field: Field, fold: (text: string) => string): boolean =>
    fold(path).startsWith(fold(`${pathParts(field.name).join('.')}.`));
  const children = parent.children().filter(isRendered);
  const candidates = new Set([
    ...children.filter((child) => startsPath(child, String)),
    ...children.filter((child) => startsPath(child, (text) => text.toLowerCase())),
  ]);
  for (const child of candidates) {
    const found = fieldAt(child, parts.slice(pathParts(child.name).length));
    if (found) return found;
  }
  const takesMore = parent.kind === 'list' ? /^\d/.test(path) : parent.kind === 'yaml' || parent.schema.isMap;
  return takesMore && parent.role !== 'root' ? parent : undefined;
}

/** The keys inside a YAML box are settings too, though they have no field of their own. */
function keysIn(value: Json | undefined): string[] {
  if (!isStructure(value)) return [];
  return Object.entries(value).flatMap(([key, child]) => [Array.isArray(value) ? '' : key, ...keysIn(child)]);
}

const namesOf = memoise((field: Field): string => {
  if (field.role === 'item') return '';
  return normalise([namedLabel(field), field.name, wordsOf(field.name), field.schema.hints.group].join(' '));
});

const boxKeysOf = memoise((field: Field): string => {
  if (field.kind !== 'yaml' || field.secret) return '';
  const keys = [...new Set(keysIn(maskValue(field.value ?? null, field)))];
  const implied = field.name === RESOURCES.key ? RESOURCES.words : '';
  return normalise([...keys, ...keys.map(wordsOf), implied].join(' '));
});

const helpOf = memoise(({ description = '' }: MergedSchema): string =>
  normalise(description.replace(/(https?:\/\/|www\.)\S+/gi, '')),
);

interface Term {
  /** The word without a plural's `s`. */
  stem: string;
  /** What the start of a word looks like in normalised text. Some scripts have no spaces between words. */
  start: string;
  synonyms: string[];
}

function termOf(word: string): Term {
  const stem = word.length > 4 ? word.replace(/s$/, '') : word;
  const synonyms = SYNONYMS.filter((group) => group.includes(word)).flat();
  return {
    stem,
    start: /^[a-z\d]/.test(stem) ? ` ${stem}` : stem,
    synonyms: synonyms.map((each) => ` ${each}`),
  };
}

function rankIn(names: string, { stem, start, synonyms }: Term): number {
  if (names.includes(start)) return RANK.word;
  // A short word turns up by chance across the words of a key, as `ssl` does in `accessLog`.
  const isInside = stem.length > 2 && names.includes(stem.length > 4 ? stem : `${stem} `);
  return isInside || synonyms.some((synonym) => names.includes(synonym)) ? RANK.similar : RANK.none;
}

/** Whether the query is the field's label, its key or the end of its path. */
function isWholeName(field: Field, letters: string): boolean {
  const keys = parsePointer(field.pointer).map(lettersOf);
  return (
    lettersOf(namedLabel(field)) === letters ||
    keys.some((_, index) => keys.slice(index).join('') === letters)
  );
}

/** The fields that have every word in their name or help. A section's name also counts for the fields in it. */
function matchesOf(root: Field, words: string[], limit: number): Match[] {
  const terms = words.map(termOf);
  const matches: Match[] = [];
  // A chart can reuse a definition thousands of times, so the outcome for an unused section is cached by schema.
  const searched = new Map<MergedSchema, Map<string, { hasMatch: boolean; depth: number }>>();
  let visits = 0;

  /** `above` is each term's rank in the names of the sections above. */
  function match(field: Field, above: number[], depth: number): Match | undefined {
    const inName = terms.map((term) => rankIn(namesOf(field), term));
    const own = terms.map((term, index) => {
      const rank = Math.min(inName[index] ?? RANK.none, rankIn(boxKeysOf(field), term));
      const mayUseHelp = rank === RANK.none && above[index] !== RANK.word && field.role !== 'item';
      return mayUseHelp && helpOf(field.schema).includes(term.start) ? RANK.help : rank;
    });
    const ranks = own.map((rank, index) => Math.min(rank, above[index] ?? RANK.none));
    const rank = Math.max(...ranks, Math.min(...own));
    if (rank === RANK.none) return undefined;
    if (rank < RANK.help && isWholeName(field, words.join(''))) return { field, rank: RANK.wholeName, depth };
    const isSynonym = terms.length === 1 && terms[0]?.synonyms.includes(` ${field.name.toLowerCase()}`);
    if (isSynonym) return { field, rank: RANK.word, depth };
    const isInsideBox = rank < RANK.help && own.some((each, index) => each !== inName[index]);
    return { field, rank, depth: isInsideBox ? depth + 1 : depth };
  }

  /** Returns whether anything in the section matches. */
  function search(section: Field, above: number[], depth: number): boolean {
    const isUnused = section.value === undefined;
    if ((isUnused && section.recursive) || visits > MAX_VISITS) return false;
    const outcomes = isUnused ? cached(searched, section.schema, () => new Map()) : undefined;
    const earlier = outcomes?.get(above.join());
    if (earlier && (!earlier.hasMatch || (matches.length > limit * 4 && depth >= earlier.depth)))
      return earlier.hasMatch;

    const fields = section.children().filter(isRendered);
    const fieldDepth = depth + (isSwitchedOff(section) ? 2 : 1);
    const found = fields.flatMap((field) => match(field, above, fieldDepth) ?? []);
    visits += fields.length;
    for (const each of found) matches.push(each);
    let hasMatch = found.length > 0;
    for (const field of fields.filter(isContainer)) {
      const ranks = terms.map((term, index) =>
        Math.min(rankIn(namesOf(field), term), above[index] ?? RANK.none),
      );
      hasMatch = search(field, ranks, fieldDepth) || hasMatch;
    }
    outcomes?.set(above.join(), { hasMatch, depth });
    return hasMatch;
  }

  search(root, [], 0);
  return matches;
}

/** What charts call something else, as `persistence.size` for "disk". Only a top-level name ranks higher. */
function conventionalMatches(root: Field, words: string[]): Match[] {
  return TOPICS.filter(({ synonyms }) => words.every((word) => synonyms?.split(' ').includes(word)))
    .flatMap((topic) => settingsFor(topic, settingsInUse(root)))
    .map(({ field }) => ({ field, rank: RANK.wholeName, depth: 1.5 }));
}

/** The best matches first: the field at that path, then labels and keys, then help. */
export function searchFields(root: Field, query: string, limit: number): Field[] {
  const path = withoutSyntax(query);
  const text = path.startsWith('/') ? parsePointer(path).join('/') : path;
  const parts = pathParts(text);
  const atPath = parts.length > 0 ? fieldAt(root, parts) : undefined;

  const words = splitWords(text.replace(/\[\d*\]|[./]\d+(?=[./])/g, ' ')).slice(0, MAX_WORDS);
  const matches =
    words.length > 0 ? [...conventionalMatches(root, words), ...matchesOf(root, words, limit)] : [];
  // Help that happens to have the words of an existing path is noise.
  const worstRank = atPath && /[./]/.test(path) ? RANK.similar : RANK.help;
  const ranked = matches
    .filter(({ rank }) => rank <= worstRank)
    .sort((a, b) => a.rank - b.rank || a.depth - b.depth)
    .map(({ field }) => field);
  return [...new Set(atPath ? [atPath, ...ranked] : ranked)].slice(0, limit);
}
