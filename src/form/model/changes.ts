import type { Json } from '../../lib/json';
import { isAddedSegment, keySegment } from '../schema/segments';
import { isSecretFlag } from '../secrets/names';
import { branchKeys, branchPickedBy } from './choose-branches';
import { type Change, type Edit, withoutUndefined, type YamlText } from './edit';
import { type Field, isRow } from './field';
import { missingSecrets, pathsToSkip, retypeMarks, withoutMissing } from './missing-secrets';

/** A new answer replaces the last one, but not the row's key or the choice of branch. */
function withAnswer(edit: Edit | undefined, answer: Edit): Edit {
  const { key, branches, hiddenBranches, cleared, ignoresDraft, retype, wasSecret } = edit ?? {};
  return withoutUndefined({
    ...answer,
    key,
    branches,
    hiddenBranches,
    ignoresDraft,
    wasSecret,
    cleared: retype ? undefined : cleared,
  });
}

export const typeText =
  (text: string): Change =>
  (edit) =>
    withAnswer(edit, edit?.unlisted ? { text, unlisted: true, value: edit.value } : { text });

export const chooseValue = (value: Json | undefined): Change =>
  value === undefined ? typeText('') : (edit) => withAnswer(edit, { value, unlisted: edit?.unlisted });

/** Unlike `chooseValue`, makes the default an answer. */
export const importDefault =
  (value: Json): Change =>
  (edit) =>
    withAnswer(edit, { value, imported: true });

export const typeYaml =
  (yaml: YamlText, value: Json | undefined): Change =>
  (edit) =>
    withAnswer(edit, {
      yaml,
      value,
      unlisted: edit?.unlisted,
      children: retypeMarks(edit),
      lastValue: yaml.problem || yaml.pending ? (edit?.value ?? edit?.lastValue) : undefined,
    });

export const renameKey =
  (key: string): Change =>
  (edit) => ({ ...edit, key });

/** Puts back the offer's own value. */
export function resetField(field: Field): Change {
  if (isAddedSegment(field.segment)) return (edit) => ({ key: edit?.key });
  return () => (field.inDraft ? { ignoresDraft: true } : undefined);
}

export const setConditionResult =
  (at: string, holds: boolean | undefined): Change =>
  (edit) => ({ ...edit, conditionResults: { ...edit?.conditionResults, [at]: holds } });

export const clearField: Change = (edit) => ({ key: edit?.key, cleared: true });

/** Includes an optional object with its defaults, as choosing a branch does. */
export const includeSection: Change = (edit) => ({ branches: [], ...edit });

/** Opens a redacted object for answers. It is then sent, and nothing of the seller's value remains. */
export const replaceRedacted: Change = includeSection;

export const removeRow =
  (field: Field): Change =>
  () =>
    isAddedSegment(field.segment) ? undefined : { removed: true };

/** By field id, the changes that go on without the secrets that a field asks for again. `owner` is its parent. */
export function skipSecrets(field: Field, owner: Field | undefined): [id: string, change: Change][] {
  const value = field.value ?? null;
  const missing = missingSecrets(field, field.value).flatMap((path) => pathsToSkip(value, path));
  if (missing.length > 0) return [[field.id, chooseValue(withoutMissing(value, missing))]];
  const rows = field.value === undefined ? rowsToSkip(field, owner) : [];
  if (rows.length > 0) return rows.map((row) => [row.id, removeRow(row)]);
  return [[field.id, (edit) => withoutUndefined({ ...edit, retype: undefined } as Edit)]];
}

/** A row is of no use without its value, nor a flag without its argument. */
function rowsToSkip(field: Field, owner: Field | undefined): Field[] {
  if (!isRow(field)) return field.name === 'value' && owner?.role === 'item' ? [owner] : [];
  const siblings = owner?.children() ?? [];
  const before = siblings[siblings.findIndex(({ id }) => id === field.id) - 1];
  return field.role === 'item' && before && isSecretFlag(String(before.value)) ? [field, before] : [field];
}

/** The change to a list that swaps one of its rows with the row before or after it. */
export function moveRow(list: Field, segment: string, by: -1 | 1): Change {
  const rows = list.children();
  const from = rows.findIndex((row) => row.segment === segment);
  const [row, neighbour] = [rows[from], rows[from + by]];
  if (row?.role !== 'item' || neighbour?.role !== 'item') return (edit) => edit;
  const order = rows.map((each) => (each === row ? neighbour : each === neighbour ? row : each).segment);
  return (edit) => ({ ...edit, order });
}

/** Moves the answers of branch `from` into `hiddenBranches`, and restores those of `to`. */
function swapBranch(edit: Edit, from: string, to: string, isShared: (segment: string) => boolean): Edit {
  const { key, cleared, ignoresDraft, children = {}, hiddenBranches = {}, ...answers } = edit;
  const childrenWhere = (shared: boolean): Edit['children'] =>
    Object.fromEntries(Object.entries(children).filter(([segment]) => isShared(segment) === shared));
  const { [to]: restored, ...stillHidden } = hiddenBranches;
  return {
    ...restored,
    key,
    cleared,
    ignoresDraft,
    children: { ...childrenWhere(true), ...restored?.children },
    hiddenBranches: { ...stillHidden, [from]: { ...answers, children: childrenWhere(false) } },
  };
}

/** Switching hides the old branch's answers until it is chosen again. Fields that all branches share keep theirs. */
export function chooseBranch(field: Field, level: number, index: number): Change {
  return (edit) => {
    const current = field.branchChoices.map((choice) => choice.index);
    const branches = [...current.slice(0, level), index];
    if (current[level] === index) return { branches, ...edit };
    let merged = field.declaredSchema;
    for (const { union, index: chosen } of field.branchChoices.slice(0, level)) {
      merged = merged.with(union.branches.slice(chosen, chosen + 1), union.source);
    }
    const shared = new Set(merged.keys.map(keySegment));
    const from = current.slice(0, level + 1).join();
    return {
      branches,
      ...swapBranch({ ...edit, branches: current }, from, branches.join(), (segment) => shared.has(segment)),
    };
  };
}

/** Like `chooseBranch`, for an object whose discriminator `field` is about to be set to `value`. */
export function followDiscriminator(
  parent: Field,
  field: Field,
  value: Json | undefined,
): Change | undefined {
  const unions = parent.schema.discriminated.filter(({ discriminator }) => discriminator === field.name);
  const nameOf = (discriminatorValue: Json | undefined): string =>
    `${field.name}=${unions.map((union) => branchPickedBy(union, discriminatorValue)).join()}`;
  const [from, to] = [nameOf(field.value), nameOf(value)];
  if (from === to) return undefined;
  const branchSegments = new Set(branchKeys(parent.schema, unions).map(keySegment));
  return (edit) => {
    const { children, hiddenBranches } = edit ?? {};
    const swapped = swapBranch(
      { children, hiddenBranches },
      from,
      to,
      (segment) => !branchSegments.has(segment),
    );
    return { ...edit, children: swapped.children, hiddenBranches: swapped.hiddenBranches };
  };
}
