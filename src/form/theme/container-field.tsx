import type { FieldProps, Registry } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { Icon } from '../../ui/icon';
import type { Field } from '../model/field';
import { blocksOf } from '../model/layout';
import { useAnswers, useFormStore } from '../store/form-context';
import { Blocks } from './blocks';
import { BranchSelect } from './branch-select';
import { domId, labelOf } from './describe-field';
import { NamedButton } from './field-actions';
import { useField } from './field-view';

function canAddTo(field: Field): boolean {
  const { schema, kind, locked } = field;
  if (locked) return false;
  if (kind === 'object') return schema.isMap;
  const rows = field.children().length;
  const next = schema.item(rows);
  const openEnded = schema.tupleLength === 0 || schema.parts.some((part) => part.items);
  return openEnded && next.types !== 0 && rows < (schema.limit('maxItems') ?? Infinity);
}

export function AddRow({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const isList = field.kind === 'list';
  if (!canAddTo(field)) return null;
  return (
    <div className="form-more">
      <NamedButton
        variant="secondary"
        id={domId(field.id, 'add')}
        label={(isList ? words.addItemTo : words.addEntryTo)(labelOf(field, words))}
        onClick={() => store.addRow(field)}
      >
        <Icon name="plus" /> {isList ? words.addItem : words.addEntry}
      </NamedButton>
    </div>
  );
}

function Content({ field, level, registry }: { field: Field; level: number; registry: Registry }): ReactNode {
  return (
    <>
      <Blocks id={field.id} blocks={blocksOf(field)} level={level} registry={registry} />
      <AddRow field={field} />
    </>
  );
}

/** RJSF's `ObjectField` and `ArrayField`: the rows of a map and of a list are drawn alike. */
export function ContainerField({ registry }: FieldProps): ReactNode {
  const { field, level } = useField();
  return <Content field={field} level={level + 1} registry={registry} />;
}

/** Follows the store itself, so that a keystroke never passes through RJSF's whole-form state. */
export function RootField({ registry }: FieldProps): ReactNode {
  const { root } = useAnswers();
  return (
    <div className="form-fields">
      <BranchSelect field={root} />
      <Content field={root} level={2} registry={registry} />
    </div>
  );
}
