import type { Json } from '../../lib/json';
import { branchKeys } from './choose-branches';
import { type Change, type Edit, isAddedSegment, keySegment } from './edit';
import type { Field } from './field';

/** A new answer replaces the last one, but not the row's key or the choice of branch. */
function answer(next: Edit): Change {
  return (edit) => {
    const { key, branches, cleared, retype } = edit ?? {};
    const kept = Object.entries({ key, branches, cleared: cleared && !retype ? true : undefined });
    return { ...Object.fromEntries(kept.filter(([, value]) => value !== undefined)), ...next };
  };
}

export const typeText = (text: string): Change => answer({ text });

export const chooseValue = (value: Json | undefined): Change =>
  answer(value === undefined ? { text: '' } : { value });

export const typeYaml = (yaml: NonNullable<Edit['yaml']>, value: Json | undefined): Change =>
  answer({ yaml, value });

export const renameKey =
  (key: string): Change =>
  (edit) => ({ ...edit, key });

export const resetField =
  (field: Field): Change =>
  (edit) =>
    isAddedSegment(field.segment) ? { key: edit?.key } : undefined;

export const clearField: Change = (edit) => ({ key: edit?.key, cleared: true });

/** Puts an optional object to use with its defaults, as choosing a branch does. */
export const includeSection: Change = (edit) => ({ branches: [], ...edit });

export const removeRow =
  (field: Field): Change =>
  () =>
    isAddedSegment(field.segment) ? undefined : { removed: true };

function keepChildren(edit: Edit | undefined, keep: (segment: string) => boolean): Edit['children'] {
  return Object.fromEntries(Object.entries(edit?.children ?? {}).filter(([segment]) => keep(segment)));
}

/** Switching drops the old branch's answers, and keeps those to fields that all branches share. */
export function chooseBranch(field: Field, level: number, index: number): Change {
  return (edit) => {
    const branches = [...field.branchChoices.slice(0, level).map((choice) => choice.index), index];
    if (field.branchChoices[level]?.index === index) return { branches, ...edit };
    let merged = field.declaredSchema;
    for (const { fork, index: chosen } of field.branchChoices.slice(0, level)) {
      merged = merged.with(fork.branches.slice(chosen, chosen + 1), fork.union);
    }
    const shared = new Set(merged.keys.map(keySegment));
    return {
      key: edit?.key,
      cleared: edit?.cleared,
      branches,
      children: keepChildren(edit, (segment) => shared.has(segment)),
    };
  };
}

/** The same, for an object in which an ordinary field picks the branch. */
export function leaveSteeredBranch(parent: Field, discriminator: string): Change | undefined {
  const unions = parent.schema.discriminated
    .filter((each) => each.discriminator === discriminator)
    .map(({ schema }) => schema);
  if (unions.length === 0) return undefined;
  const owned = new Set(branchKeys(parent.schema, unions).map(keySegment));
  return (edit) => edit && { ...edit, children: keepChildren(edit, (segment) => !owned.has(segment)) };
}
