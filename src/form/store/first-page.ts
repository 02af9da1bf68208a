import { cached } from '../../lib/memoise';
import { toYaml } from '../files/to-yaml';
import { changedFields, FEW_CHANGES, singledOutFields } from '../model/essentials';
import { type Field, isContainer } from '../model/field';
import { trailTo } from '../model/find-field';
import { blocksOf, groupIdOf, isChoiceSet, isSection } from '../model/layout';
import type { Prefills } from '../model/read-prefills';
import { CLOSED, type Disclosure, reveal, showsAllRows } from './disclosure';

/**
 * Heights in pixels on a desktop, estimated on the high side. Measuring would mean mounting the fields first.
 * `ROOM` is what two screens of 800 px leave once the heading, the search and the buttons are drawn.
 */
const ROOM = 900;
const HEIGHT = {
  checkbox: 50,
  option: 34,
  input: 100,
  folded: 72,
  heading: 56,
  button: 48,
  line: 24,
};
const HELP_LINE_LENGTH = 70;
const MAX_HELP_LINES = 4;
const BOX_LINES = { least: 4, most: 14 };
const MAX_RADIOS = 6;
/** More than this could never fit, even folded. */
const MAX_CONSIDERED = 300;

/** The help above a control, and the notes below it. */
function linesOfText({ schema, role, redacted }: Field): number {
  const help = (schema.description?.split('\n') ?? []).reduce(
    (sum, line) => sum + Math.ceil((line.length + 1) / HELP_LINE_LENGTH),
    0,
  );
  const notes = [
    role === 'undescribed',
    redacted,
    schema.annotation('examples'),
    schema.annotation('deprecated'),
  ];
  return Math.min(help, MAX_HELP_LINES) + notes.filter(Boolean).length;
}

function heightOf(field: Field): number {
  const around = linesOfText(field) * HEIGHT.line + field.branchChoices.length * HEIGHT.input;
  const options = (isChoiceSet(field) ? field.schema.item(0) : field.schema).options ?? [];
  const helped = options.filter((option) => option.description).length;
  if (
    isChoiceSet(field) ||
    field.schema.hints.widget === 'radio' ||
    (helped > 0 && options.length <= MAX_RADIOS)
  )
    return around + HEIGHT.checkbox + options.length * HEIGHT.option + helped * 2 * HEIGHT.line;
  if (isContainer(field)) return around + HEIGHT.heading + HEIGHT.button;
  if (field.kind === 'boolean') return around + HEIGHT.checkbox;
  const { kind, value = '' } = field;
  const text = kind === 'yaml' ? toYaml(value) : String(value);
  const isBox = kind === 'yaml' || text.includes('\n') || field.schema.hints.widget === 'textarea';
  const boxLines = Math.max(BOX_LINES.least, text.split('\n', BOX_LINES.most).length);
  return around + HEIGHT.input + (isBox ? boxLines * HEIGHT.line : 0);
}

/** The height of these fields with the sections above them. */
function heightOfAll(root: Field, ids: readonly string[]): number {
  const heights = new Map<string, number>();
  for (const trail of ids.map((id) => trailTo(root, id))) {
    for (const field of trail) {
      heights.set(field.id, heightOf(field));
      const group = groupIdOf(field);
      if (group) heights.set(group, HEIGHT.heading + HEIGHT.button);
      if (!isSection(field) || (field !== trail.at(-1) && !showsAllRows(field))) continue;
      for (const child of field.children())
        if (!heights.has(child.id)) heights.set(child.id, isSection(child) ? HEIGHT.folded : heightOf(child));
    }
  }
  return [...heights.values()].reduce((sum, height) => sum + height, 0);
}

/** The id of the field, section or group at the top level of the form that holds `id`. */
function topBlockOf(root: Field, id: string): string {
  const [top] = trailTo(root, id);
  return top ? (groupIdOf(top) ?? top.id) : '';
}

/**
 * What a large form starts with. What is `unanswered` is open, and so are the customer's changes if they are few.
 * The other essentials join them while there is room: sections folded at first, then open if there is still room.
 */
export function firstPage(root: Field, prefills: Prefills, unanswered: readonly string[]): Disclosure {
  const byBlock = (ids: readonly string[]): Map<string, string[]> => {
    const blocks = new Map<string, string[]>();
    for (const id of ids) cached(blocks, topBlockOf(root, id), () => []).push(id);
    return blocks;
  };
  const changed = changedFields(root);
  const needed = [...unanswered, ...(changed.length <= FEW_CHANGES ? changed.map(({ id }) => id) : [])];
  const optional = [...changed, ...singledOutFields(root, prefills)].slice(0, MAX_CONSIDERED);
  const neededIn = byBlock(needed);
  const shown = [...needed];
  const closed = new Set<string>();
  let room = ROOM - heightOfAll(root, needed);
  const take = (height: number): boolean => {
    if (height > room) return false;
    room -= height;
    return true;
  };

  const candidates = byBlock(optional.map(({ id }) => id));
  const controls = new Set(blocksOf(root).flatMap((block) => (isSection(block) ? [] : block.id)));
  for (const [block, ids] of candidates) {
    if (neededIn.has(block)) continue;
    if (!take(controls.has(block) ? heightOfAll(root, ids) : HEIGHT.folded)) continue;
    shown.push(...ids);
    if (!controls.has(block)) closed.add(block);
  }
  for (const [block, ids] of candidates) {
    const open = neededIn.get(block);
    if (closed.has(block) && take(heightOfAll(root, ids) - HEIGHT.folded)) closed.delete(block);
    if (open && take(heightOfAll(root, [...open, ...ids]) - heightOfAll(root, open))) shown.push(...ids);
  }
  return { ...reveal(CLOSED, root, shown, false), closed };
}
