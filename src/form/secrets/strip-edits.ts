import { isStructure, type Json, sameJson, valueAt } from '../../lib/json';
import { once } from '../../lib/memoise';
import {
  indexSegment,
  isAddedSegment,
  keyOfSegment,
  keySegment,
  schemasAtSegment,
  valueAtSegment,
} from '../schema/segments';
import { trimText } from '../schema/trim-text';
import {
  isSecretText,
  isSecretValue,
  labelsOfObject,
  labelsOfRows,
  type Position,
  positionBelow,
} from './detect';
import { holdsSecret } from './find-in-text';
import { draftFingerprint } from './fingerprint';

/** The stored format of the model's `Edit`, which documents the fields. Here they may appear in any combination. */
export interface SavedEdit {
  text?: string;
  value?: Json;
  /** Only `text` is stored. */
  yaml?: { text: string; pending?: boolean; problem?: unknown };
  cleared?: boolean;
  ignoresDraft?: boolean;
  unfitDefault?: boolean;
  retype?: boolean;
  /** With `retype`, inside a `value`: the secret was the offer's or the draft's own, so it can be put back. */
  unchanged?: boolean;
  wasSecret?: boolean;
  lastValue?: Json;
  branches?: number[];
  hiddenBranches?: Record<string, SavedEdit>;
  order?: string[];
  key?: string;
  removed?: boolean;
  unlisted?: boolean;
  imported?: boolean;
  children?: Record<string, SavedEdit>;
  /** If the edit adds, removes or moves rows: the `draftFingerprint` at the time. */
  against?: number;
}

/** What is known about the field that an edit belongs to. */
interface Scope extends Position {
  draft: Json | undefined;
  /** The field's part of each import, draft, pre-fill and default above it, highest precedence first. */
  layers: (Json | undefined)[];
  /** Its value before any edit. */
  initial: () => Json | undefined;
}

export const isRowEdit = (segment: string, edit: SavedEdit): boolean =>
  /^[#+]/.test(segment) || edit.key !== undefined;

/** Returns `undefined` instead of an empty record. */
export function mapEdits<Result>(
  edits: Record<string, SavedEdit> | undefined,
  map: (edit: SavedEdit, name: string) => Result,
): Record<string, Result> | undefined {
  const entries = Object.entries(edits ?? {});
  return entries.length === 0
    ? undefined
    : Object.fromEntries(entries.map(([name, edit]) => [name, map(edit, name)]));
}

/** Objects merge, so a key has a part in each layer. Only the first list supplies items, and an added row has none. */
function layersAtSegment(layers: Scope['layers'], segment: string): Scope['layers'] {
  if (isAddedSegment(segment)) return [];
  const sources = segment.startsWith('#') ? [layers.find(Array.isArray)] : layers;
  return sources.map((layer) => valueAtSegment(layer, segment));
}

/** The scope of a child, given what an imported value has there. Both its typed and its original key count. */
type ChildScope = (segment: string, imported?: Json) => Scope;

function childScopes(edit: SavedEdit, scope: Scope): ChildScope {
  const { possibleSchemas } = scope;
  const layers = [edit.value, ...scope.layers, ...possibleSchemas.parts.map((part) => part.default)];
  const objectLabels = once(() => labelsOfObject(possibleSchemas, edit, layers));
  const rowLabels = once(() => labelsOfRows(edit, layers.find(Array.isArray)));
  return (segment, imported) => {
    const child = edit.children?.[segment] ?? {};
    const schemas = schemasAtSegment(possibleSchemas, segment, child.key);
    const keys = [child.key && trimText(child.key), keyOfSegment(segment)].filter((key) => key !== undefined);
    const answer = imported ?? child.text ?? child.value ?? child.yaml?.text ?? (child.retype ? '' : {});
    const positions = keys.map((key) => positionBelow(scope, key, answer, objectLabels, schemas));
    const [position = positionBelow(scope, 0, answer, () => rowLabels().get(segment) ?? [], schemas)] =
      positions;
    return {
      ...position,
      secret: position.secret || positions.some(({ secret }) => secret) || child.wasSecret === true,
      draft: valueAtSegment(scope.draft, segment),
      layers: layersAtSegment(layers, segment),
      initial: () => valueAtSegment(scope.initial(), segment),
    };
  };
}

const hasAnswer = (edit: SavedEdit | undefined): boolean =>
  [edit?.text, edit?.value, edit?.yaml, edit?.cleared, edit?.removed].some((part) => part !== undefined);

/**
 * Puts `''` in place of each secret in `value`, which is the edit's own or part of one above it. The children that are
 * returned have a `retype` mark for each, unless a later answer has replaced it.
 */
function blankSecrets(
  value: Json,
  edit: SavedEdit,
  scope: Scope,
): Pick<SavedEdit, 'children'> & { value: Json } {
  if (!isStructure(value)) return { value, children: edit.children };
  const scopeOf = childScopes(edit, scope);
  const children = { ...edit.children };
  const entries = Object.entries(value).map(([key, part]): [string, Json] => {
    if (part === '' || part === null) return [key, part];
    const segment = Array.isArray(value) ? indexSegment(Number(key)) : keySegment(key);
    const child = children[segment];
    const below = scopeOf(segment, part);
    if (isSecretValue(part, below)) {
      // A key that has no schema would otherwise be asked for in a YAML box.
      const unlisted = (!Array.isArray(value) && below.possibleSchemas.sources.length === 0) || undefined;
      const unchanged = sameJson(part, below.initial()) || undefined;
      if (!hasAnswer(child))
        children[segment] = { ...child, unlisted, unchanged, cleared: true, retype: true };
      return [key, ''];
    }
    const blanked = blankSecrets(part, { ...child, value: undefined }, below);
    if (blanked.children && !hasAnswer(child)) children[segment] = { ...child, children: blanked.children };
    return [key, blanked.value];
  });
  if (entries.every(([key, part]) => part === valueAt(value, [key])))
    return { value, children: edit.children };
  return {
    value: Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries),
    children,
  };
}

/** What is stored for a secret field. Returns `undefined` for a container that can be stripped field by field. */
function stripSecretField(edit: SavedEdit, { possibleSchemas }: Scope): SavedEdit | undefined {
  const { key, unlisted, unchanged, wasSecret, removed, branches, order } = edit;
  const children = Object.entries(edit.children ?? {});
  const wasTyped = edit.text || edit.yaml?.text;
  if (wasTyped || (children.length === 0 && (edit.retype || edit.value !== undefined)))
    return { key, unlisted, unchanged, wasSecret, branches, cleared: true, retype: true };
  if (children.length === 0) {
    const wasErased = edit.cleared || edit.text === '' || edit.yaml !== undefined;
    return { key, removed, branches, order, cleared: wasErased || undefined };
  }
  // Keys that the schema does not declare are part of the secret.
  const hasUndeclaredKey = children.some(
    ([segment, child]) =>
      child.key !== undefined ||
      (keyOfSegment(segment) !== undefined && !possibleSchemas.declares(segment.slice(1))),
  );
  return edit.value !== undefined || hasUndeclaredKey ? { key, branches, retype: true } : undefined;
}

/** In a box called `stringData` or `apiKeys`, the text itself need not say that it has a secret. */
const isNamedForSecrets = (scope: Scope): boolean =>
  [0, 'key', 'other'].some((key) => positionBelow(scope, key, '', () => []).secret);

/** A YAML box's text is kept only if it cannot have a secret, even in a comment or on a line that does not parse. */
function stripYaml({ yaml, value }: SavedEdit, scope: Scope, hadSecrets: boolean): SavedEdit {
  if (!yaml) return {};
  const mayHoldSecret = hadSecrets || scope.possibleSchemas.holdsSecrets || isNamedForSecrets(scope);
  if (!mayHoldSecret && !isSecretText(yaml.text, scope)) return { yaml: { text: yaml.text } };
  if (yaml.pending || yaml.problem) return { retype: true };
  return value === undefined ? { cleared: true } : {};
}

/** `DB_PASSWORD=x` that was typed as a key, for example. */
const hasSecretKey = (segment: string, { key = '' }: SavedEdit, { notSensitive }: Scope): boolean =>
  !notSensitive && [key, segment].some(holdsSecret);

function strip(edit: SavedEdit, scope: Scope): SavedEdit {
  // Text that neither parses nor may be stored is saved as it last parsed.
  if (edit.yaml?.problem && edit.lastValue !== undefined && stripYaml(edit, scope, false).retype)
    return strip({ ...edit, yaml: undefined, value: edit.lastValue }, scope);
  const { text, value, ignoresDraft } = edit;
  const isSecret =
    scope.secret ||
    (text !== undefined && isSecretText(text, scope)) ||
    (value !== undefined && isSecretValue(value, scope));
  const secretField = isSecret && stripSecretField(edit, scope);
  if (secretField) return { ...secretField, ignoresDraft };

  const blanked = value === undefined ? edit : blankSecrets(value, edit, scope);
  const allChildren = Object.entries(blanked.children ?? {});
  const children = allChildren.filter(([segment, child]) => !hasSecretKey(segment, child, scope));
  const scopeOf = childScopes({ ...edit, children: blanked.children }, scope);
  // A hidden branch's `value` goes with the `name` that is still shown.
  const shownLabels = labelsOfObject(scope.possibleSchemas, edit, [value]).map((name) => ({
    name: name ?? null,
  }));
  const hiddenScope = { ...scope, layers: [...shownLabels, ...scope.layers] };
  const { unfitDefault, branches, order, key, removed, unlisted, imported, cleared, unchanged } = edit;
  const changesRows = order || children.some(([segment, child]) => isRowEdit(segment, child));
  return {
    text,
    unfitDefault,
    branches,
    order,
    key,
    removed,
    unlisted,
    imported,
    ignoresDraft,
    cleared,
    unchanged,
    retype: children.length < allChildren.length || edit.retype,
    value: blanked.value,
    ...stripYaml(edit, scope, blanked.value !== value),
    against: changesRows && !scope.secret ? draftFingerprint(scope.draft, scope) : undefined,
    hiddenBranches: mapEdits(edit.hiddenBranches, (hidden) => strip(hidden, hiddenScope)),
    children: mapEdits(Object.fromEntries(children), (child, segment) => strip(child, scopeOf(segment))),
  };
}

/** A form's edits as they may be stored. Where a secret was entered, only that fact is kept, as `retype`. */
export function stripEdits(
  edits: SavedEdit,
  root: Position,
  { draft, prefills, initial }: { draft: Json; prefills: Json; initial: () => Json | undefined },
): SavedEdit {
  return strip(edits, { ...root, draft, layers: [draft, prefills], initial });
}
