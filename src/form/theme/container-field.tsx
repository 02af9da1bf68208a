import {
  type FieldProps,
  getUiOptions,
  getWidget,
  optionsList,
  type Registry,
  type RJSFSchema,
} from '@rjsf/utils';
import { type ReactNode, useContext, useMemo } from 'react';
import { useWords } from '../../i18n/use-words';
import { Icon } from '../../ui/icon';
import { type Field, isEditable } from '../model/field';
import { blocksOf } from '../model/layout';
import { useAnswers, useFormStore } from '../store/form-context';
import { Blocks } from './blocks';
import { BranchSelect } from './branch-select';
import { domId, labelOf } from './describe-field';
import { NamedButton } from './field-actions';
import { ParentContext, useField } from './field-view';
import { HelpText } from './help-text';

function canAddTo(field: Field): boolean {
  const { schema, kind } = field;
  if (!isEditable(field)) return false;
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

function rowHelpOf({ kind, schema }: Field): string | undefined {
  const row = kind === 'list' ? schema.item(schema.tupleLength) : schema.isMap ? schema.entry('') : undefined;
  return row?.description === schema.description ? undefined : row?.description;
}

function Content({ field, level, registry }: { field: Field; level: number; registry: Registry }): ReactNode {
  const isList = field.kind === 'list';
  const isUnused =
    useContext(ParentContext).isUnused || (!isList && (field.value ?? undefined) === undefined);
  const rowHelp = rowHelpOf(field);
  const firstItem = field.schema.tupleLength;
  const lastItem = isList ? field.children().length - 1 : 0;
  const parent = useMemo(
    () => ({ isUnused, rowHelp, firstItem, lastItem }),
    [isUnused, rowHelp, firstItem, lastItem],
  );
  return (
    <ParentContext value={parent}>
      {rowHelp && <HelpText id={domId(field.id, 'rows')} text={rowHelp} />}
      <Blocks id={field.id} blocks={blocksOf(field)} level={level} registry={registry} />
      <AddRow field={field} />
    </ParentContext>
  );
}

/** RJSF's `ObjectField` and `ArrayField`: the rows of a map and of a list are drawn alike. */
export function ContainerField({ registry }: FieldProps): ReactNode {
  const { field, level } = useField();
  return <Content field={field} level={level + 1} registry={registry} />;
}

/** A list that one widget draws. RJSF's own field for this would replace the control's id and its name. */
export function ChoiceSetField(props: FieldProps): ReactNode {
  const { schema, uiSchema, fieldPathId, formData, registry, onChange, ...rest } = props;
  const { field } = useField();
  const { widget, ...options } = getUiOptions(uiSchema);
  const Widget = getWidget(schema, widget, registry.widgets);
  const rowHelp = rowHelpOf(field);
  return (
    <>
      {rowHelp && <HelpText id={domId(field.id, 'rows')} text={rowHelp} />}
      <Widget
        {...rest}
        {...{ schema, uiSchema, registry }}
        multiple
        id={fieldPathId.$id}
        htmlName={fieldPathId.name}
        label={schema.title ?? ''}
        value={formData ?? []}
        options={{ ...options, enumOptions: optionsList(schema.items as RJSFSchema, uiSchema) }}
        onChange={(value) => onChange(value, fieldPathId.path)}
      />
    </>
  );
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
