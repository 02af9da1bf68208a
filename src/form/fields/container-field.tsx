import type { FieldProps, Registry } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { Icon } from '../../ui/icon';
import type { Field } from '../model/field';
import { blocksOf } from '../model/layout';
import { BranchSelect } from '../templates/branch-select';
import { domId, labelOf } from '../view/describe-field';
import { fieldOptions } from '../view/field-options';
import { useAnswers, useFormStore } from '../view/form-context';
import { NamedButton } from '../view/named-button';
import { useWords } from '../view/use-words';
import { Blocks } from './blocks';

function canAddTo(field: Field): boolean {
  const { shape, kind, locked } = field;
  if (locked) return false;
  if (kind === 'object') return shape.isMap;
  const rows = field.children().length;
  const next = shape.item(rows);
  const openEnded = shape.tupleLength === 0 || shape.parts.some((part) => part.items);
  return openEnded && next.types !== 0 && rows < (shape.limit('maxItems') ?? Infinity);
}

function Content({ field, level, registry }: { field: Field; level: number; registry: Registry }): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const isList = field.kind === 'list';
  return (
    <>
      <Blocks id={field.id} blocks={blocksOf(field)} level={level} registry={registry} />
      {canAddTo(field) && (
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
      )}
    </>
  );
}

/** RJSF's `ObjectField` and `ArrayField`: the rows of a map and of a list are drawn alike. */
export function ContainerField({ uiSchema, registry }: FieldProps): ReactNode {
  const { model, level } = fieldOptions(uiSchema);
  return <Content field={model} level={level + 1} registry={registry} />;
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
