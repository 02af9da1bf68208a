import {
  firstPresent,
  isBlank,
  isObject,
  isStructure,
  type Json,
  type JsonObject,
  keysOf,
  sameJson,
  valueAt,
} from '../../lib/json';
import { cached } from '../../lib/memoise';
import type { Path } from '../../lib/pointer';
import { isSecretValue, type Position, positionIn } from '../secrets/detect';
import { maskValue } from '../secrets/mask';
import { isSwitch, isSwitchedOff } from './conventions';
import { SMALL_FORM } from './count-fields';
import type { Form } from './create-form';
import { compareValues, type Difference, differencesOf } from './differences';
import type { Edit } from './edit';
import { type Field, isContainer } from './field';
import { childAt, positionOf } from './find-field';
import { fallbackOf } from './initial-field';
import { itemName, matchItems } from './list-changes';
import { payloadOf } from './payload-of';
import type { Prefills } from './read-prefills';
import { isAdvanced, isHinted, shortListedPrefills } from './singled-out';

/** All values in a row are masked. */
export interface ReviewRow {
  /** The value's path in the payload. A removed list item has its old position. */
  path: Path;
  /** The fields from below the root down to this one. A key without a field has the id of the nearest that has one. */
  trail: Field[];
  /** `undefined` if nothing is sent. */
  shown: Json | undefined;
  /** The starting value, if the customer changed it. */
  before?: Json;
  /** What the package may use for a value that is left out. */
  fallback?: { value: Json; isDefault: boolean };
  /** Set on a row that only tells the new order of a list. `shown` and `before` then name its items. */
  isOrder?: true;
  source: Field['source'];
}

/** One value of the payload, or one that was removed from it. */
interface Place {
  path: Path;
  trail: Field[];
  field: Field | undefined;
  /** The field and the value that the offer had here. */
  start: Field | undefined;
  startValue: Json | undefined;
  sent: Json | undefined;
  position: Position;
  isPrefilled: boolean;
  /** The differences at or below this place, with paths that start here. */
  changes: readonly Difference[];
}

const MAX_SELLER_ROWS = 6;

export function maskedFallbackOf(field: Field): Json | undefined {
  const fallback = fallbackOf(field);
  return fallback === undefined ? undefined : maskValue(fallback, field);
}

/** An earlier value is masked by the fields that it had, because rows may have moved since. */
function masked(
  value: Json | undefined,
  { position, sent, start }: Omit<Place, 'changes'>,
): Json | undefined {
  if (value === undefined) return value;
  return maskValue(
    value,
    value === sent ? position : { ...position, child: start && positionOf(start).child },
  );
}

const isListOfStructures = (value: Json | undefined): value is Json[] =>
  Array.isArray(value) && value.some(isStructure);

/** `startKey` differs from `key` for a list item that has moved. */
function placeBelow(
  parent: Place,
  root: Field,
  key: string | number,
  startKey = key,
): Omit<Place, 'changes'> {
  const isItem = typeof key === 'number';
  const field = parent.field && childAt(parent.field, key);
  const start = parent.start && childAt(parent.start, startKey);
  const nearest = parent.trail.at(-1) ?? root.children().find(({ role }) => role === 'whole-form') ?? root;
  const labelled = start ?? { ...nearest, role: isItem ? 'item' : 'entry', kind: 'yaml', redacted: false };
  const position = positionIn(parent.position, parent.sent ?? parent.startValue, String(key));
  const wasSecret =
    start?.secret ||
    positionIn({ ...parent.position, child: undefined }, parent.startValue, String(startKey)).secret;
  return {
    path: [...parent.path, key],
    trail: [...parent.trail, field ?? { ...labelled, id: nearest.id, name: String(key) }],
    field,
    start,
    startValue: valueAt(parent.startValue ?? null, [startKey]),
    sent: valueAt(parent.sent ?? null, [key]),
    position: wasSecret ? { ...position, secret: true } : position,
    isPrefilled: isItem
      ? parent.isPrefilled
      : [field, start].some((each) => each?.prefill !== undefined) || (!field && parent.isPrefilled),
  };
}

/** Lists the payload value by value, with what each change replaced. The fields supply only labels and order. */
export function reviewRows(
  form: Form,
  edits: Edit | undefined,
  payload: JsonObject = payloadOf(form, edits),
): ReviewRow[] {
  const root = form.resolve(edits);
  const isKcl = form.schema.ok && form.schema.isKcl;

  /** KCL merges nothing, and Helm nothing inside a list. There, only a field's own default can apply. */
  function fallbackAt(place: Place, before: Json | undefined): ReviewRow['fallback'] {
    const { path, field } = place;
    const merges = !isKcl && path.every((key) => typeof key === 'string');
    const prefill = merges ? valueAt(form.prefills.values, path) : undefined;
    const ownDefault =
      field?.role === 'property' && (merges || field.inherited === undefined) ? fallbackOf(field) : undefined;
    const value = masked(merges ? firstPresent(before, ownDefault) : ownDefault, place);
    return value === undefined || value === null ? undefined : { value, isDefault: prefill === undefined };
  }

  function rowAt(place: Place): ReviewRow[] {
    const { path, trail, field, sent, changes } = place;
    const row = { path, trail, shown: masked(sent, place) };
    if (changes.length === 0) {
      if (sent !== undefined) return [{ ...row, source: place.isPrefilled ? 'seller' : 'default' }];
      if (field?.omitted === true)
        return [{ ...row, source: 'seller', fallback: fallbackAt(place, undefined) }];
      return field?.redacted ? [{ ...row, source: 'seller' }] : [];
    }
    // The keys of a secret map are part of the secret, so its changes are one row.
    const before = changes.find((change) => change.path.length === 0)?.before;
    const omitted = changes.find(
      (change) => change.after === undefined && (sent === undefined || valueAt(sent, change.path) !== null),
    );
    const fallback = omitted && fallbackAt(place, omitted.before);
    return [{ ...row, source: 'customer', before: masked(before, place), fallback }];
  }

  function rowsOfObject(place: Place): ReviewRow[] {
    const changesByKey = new Map<string, Difference[]>();
    for (const { path, ...values } of place.changes)
      cached(changesByKey, path[0] ?? '', () => []).push({ ...values, path: path.slice(1) });
    const fields = place.field?.kind === 'object' ? place.field.children() : [];
    const names = fields.flatMap(({ role, name }) => (role === 'whole-form' ? [] : name));
    return [...new Set([...names, ...keysOf(place.sent), ...changesByKey.keys()])].flatMap((key) =>
      rowsAt({ ...placeBelow(place, root, key), changes: changesByKey.get(key) ?? [] }),
    );
  }

  /** Helm replaces a list whole, but the customer wants to see which item changed. */
  function rowsOfList(place: Place, items: Json[]): ReviewRow[] {
    const [change] = place.changes;
    const before = !change ? items : Array.isArray(change.before) ? change.before : [];
    const origins = change ? matchItems(before, items) : items.map((_, index) => index);
    const kept = origins.filter((origin) => origin !== undefined);
    const present = items.flatMap((item, index) => {
      const origin = origins[index] ?? -1;
      const changes = change ? compareValues([], before[origin], item) : [];
      return rowsAt({ ...placeBelow(place, root, index, origin), changes });
    });
    const removed = before.flatMap((item, index): ReviewRow[] => {
      if (!change || kept.includes(index)) return [];
      const gone = placeBelow(
        { ...place, field: undefined, sent: before, position: { ...place.position, child: undefined } },
        root,
        index,
      );
      return [
        {
          path: gone.path,
          trail: gone.trail,
          shown: undefined,
          before: masked(item, gone),
          source: 'customer',
        },
      ];
    });
    if (kept.every((origin, index) => origin > (kept[index - 1] ?? -1))) return [...present, ...removed];

    const names = (list: Json[]): Json[] => [masked(list, place) ?? []].flat().map(itemName);
    const { path, trail } = place;
    const order: ReviewRow = {
      path,
      trail,
      shown: names(items),
      before: names(before),
      isOrder: true,
      source: 'customer',
    };
    return [order, ...present, ...removed];
  }

  function rowsAt(place: Place): ReviewRow[] {
    const { field, sent, changes } = place;
    const isSecret = place.position.secret || (isObject(sent) && isSecretValue(sent, place.position));
    if (isSecret) return rowAt(place);
    if (field && isContainer(field) && isListOfStructures(sent)) return rowsOfList(place, sent);
    const isChangedWhole = changes.some(({ path }) => path.length === 0);
    const isSplit = changes.length > 0 ? !isChangedWhole : field?.kind === 'object' && isObject(sent);
    const rows = isSplit ? rowsOfObject(place) : [];
    if (keysOf(sent).length > 0) return isSplit ? rows : rowAt(place);
    // An object whose values were all erased may still be sent, as `{}`.
    return [...rows, ...rowAt(isSplit ? { ...place, changes: [] } : place)];
  }

  const start = form.starting();
  return rowsOfObject({
    path: [],
    trail: [],
    field: root,
    start,
    startValue: start.value,
    sent: payload,
    position: positionOf(root),
    isPrefilled: false,
    changes: differencesOf(form, edits),
  });
}

/** For a whole chart's values: those that the seller singled out, or the few that differ from their default. */
function notablePrefills(prefilled: readonly ReviewRow[]): ReviewRow[] {
  const rowsWhere = (test: (field: Field) => boolean): ReviewRow[] =>
    prefilled.filter(({ trail, shown }) => {
      const field = trail.at(-1);
      if (!field || (!field.redacted && isBlank(shown)) || trail.some(isAdvanced) || !test(field))
        return false;
      // The host name of an ingress that is switched off would only mislead.
      return !trail.slice(0, isSwitch(field) ? -2 : -1).some(isSwitchedOff);
    });
  const hinted = rowsWhere((field) => field.redacted || isHinted(field));
  const overrides = rowsWhere((field) => !isBlank(field.default) && !sameJson(field.default, field.value));
  const best = [...new Set([...hinted, ...(overrides.length <= MAX_SELLER_ROWS ? overrides : [])])].slice(
    0,
    MAX_SELLER_ROWS,
  );
  return prefilled.filter((row) => best.includes(row));
}

/** Groups the rows into the customer's choices, locked values, a short list of the seller's values, and the rest. */
export function groupRows(
  root: Field,
  rows: readonly ReviewRow[],
  prefills: Prefills,
): Record<'choices' | 'locked' | 'sellers' | 'rest', ReviewRow[]> {
  const locked = rows.filter(({ trail }) => trail.at(-1)?.locked);
  // Only the first rows of a long list are visible, so blank values go last.
  if (locked.length > SMALL_FORM) locked.sort((a, b) => Number(isBlank(a.shown)) - Number(isBlank(b.shown)));
  const unlocked = rows.filter(({ trail }) => !trail.at(-1)?.locked);
  const choices = unlocked.filter(({ source }) => source === 'customer');
  const prefilled = unlocked.filter(({ source }) => source === 'seller');
  const isShort = prefilled.length <= SMALL_FORM || shortListedPrefills(root, prefills).length > 0;
  const sellers = isShort ? prefilled : notablePrefills(prefilled);
  const listed = new Set([...choices, ...sellers]);
  return { choices, locked, sellers, rest: unlocked.filter((row) => !listed.has(row)) };
}
