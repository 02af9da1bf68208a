import type { ReactNode } from 'react';
import { type FormMessages, useFormMessages } from '../../i18n/form-messages';
import { childPointer } from '../../lib/pointer';
import { chooseBranch } from '../model/changes';
import { type BranchChoice, type Field, isContainer, isEditable } from '../model/field';
import { childAt } from '../model/find-field';
import { optionsOf } from '../schema/allowed-values';
import { labelFromName } from '../schema/label-from-name';
import { mergeSchemas } from '../schema/merged-schema';
import { propertySchemas, type SelectableUnion } from '../schema/read-unions';
import type { Schema } from '../schema/schema';
import { ARRAY, BOOLEAN, OBJECT, STRING } from '../schema/type-set';
import { useFormStore } from '../store/form-context';
import { domId, labelOf } from './describe-field';

function kindLabel(branch: Schema, { kinds }: FormMessages): string {
  const { types } = mergeSchemas([branch]);
  if (types & OBJECT) return kinds.object;
  if (types & ARRAY) return kinds.list;
  return types & STRING ? kinds.text : types & BOOLEAN ? kinds.boolean : kinds.number;
}

/** Labels for a union's branches, from the first naming strategy that makes them all distinct. */
export function branchLabels({ branches, discriminator }: SelectableUnion, messages: FormMessages): string[] {
  const title = (branch: Schema): string | undefined => mergeSchemas([branch]).title;
  const discriminatorLabel = (branch: Schema): string | undefined =>
    discriminator &&
    optionsOf(propertySchemas(branch, discriminator))
      ?.map(({ label, value }) => label ?? String(value))
      .join(', ');
  const firstFields = (branch: Schema): string => {
    const { required, keys } = mergeSchemas([branch]);
    return (required.length > 0 ? required : keys).slice(0, 3).map(labelFromName).join(', ');
  };
  const strategies = [
    (branch: Schema) => title(branch) ?? discriminatorLabel(branch) ?? kindLabel(branch, messages),
    (branch: Schema) => discriminatorLabel(branch) ?? (firstFields(branch) || kindLabel(branch, messages)),
  ];
  const distinct = strategies
    .map((name) => branches.map(name))
    .find((labels) => new Set(labels).size === labels.length);
  return distinct ?? branches.map((_, index) => messages.option(messages.count(index + 1).text));
}

function Select({ field, choice, depth }: { field: Field; choice: BranchChoice; depth: number }): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const { union, index } = choice;
  const id = domId(field.id, `branch${depth}`);
  const discriminator = union.discriminator === undefined ? undefined : childAt(field, union.discriminator);
  // Untitled branches are labelled by their discriminator, so the select takes that field's `name`.
  const isDiscriminatorControl =
    discriminator?.schema.options?.length === 1 &&
    !union.branches.some((branch) => mergeSchemas([branch]).title);
  const ownName = isContainer(field) && depth === 0 ? field.pointer : undefined;
  const label = discriminator
    ? labelOf(discriminator, messages)
    : isContainer(field)
      ? messages.branch
      : messages.branchOf(labelOf(field, messages));

  return (
    <div className="field">
      <label className="field-head label" htmlFor={id} dir="auto">
        {label}
      </label>
      <select
        className="input"
        id={id}
        name={isDiscriminatorControl ? childPointer(field.pointer, discriminator.name) : ownName}
        value={index}
        disabled={!isEditable(field) || (discriminator && !isEditable(discriminator))}
        onChange={(event) => store.change(field.id, chooseBranch(field, depth, Number(event.target.value)))}
      >
        {branchLabels(union, messages).map((text, position) => (
          <option key={text} value={position}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** One selector for each union at a field. */
export function BranchSelect({ field }: { field: Field }): ReactNode {
  return field.branchChoices.map((choice, depth) => (
    <Select key={choice.union.branches[0]?.id} field={field} choice={choice} depth={depth} />
  ));
}
