import {
  type DescriptionFieldProps,
  errorId,
  examplesId,
  type FieldErrorProps,
  type FieldHelpProps,
  type FieldTemplateProps,
  helpId,
} from '@rjsf/utils';
import { Fragment, type ReactNode, useContext } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { parentPointer } from '../../lib/pointer';
import { Button } from '../../ui/button';
import { includeSection, replaceRedacted, skipSecrets } from '../model/changes';
import { type Field, isEditable, isRow } from '../model/field';
import { asksForSecret, fieldById } from '../model/find-field';
import { useFormStore } from '../store/form-context';
import { describeWarning, labelOf, mustBeAnswered } from './describe-field';
import { removedKeys } from './describe-note';
import { NamedButton } from './field-actions';
import { ParentContext, useField } from './field-view';
import { FieldWarning } from './field-warning';
import { HelpText } from './help-text';
import { RemovalNote } from './removal-note';

const MAX_EXAMPLES = 3;

export function DescriptionFieldTemplate({ id, description }: DescriptionFieldProps): ReactNode {
  return typeof description === 'string' && description && <HelpText id={id} text={description} />;
}

/** The examples for a text box. A YAML box has its own in its placeholder, and a choice lists its options. */
export function Examples({ id, schema }: Pick<FieldTemplateProps, 'id' | 'schema'>): ReactNode {
  const messages = useFormMessages();
  const { field } = useField();
  if (!Array.isArray(schema.examples) || (field.kind !== 'text' && field.kind !== 'number')) return null;
  const texts = schema.examples
    .filter((each) => (each && typeof each !== 'object') || each === 0)
    .map(String);
  if (texts.length === 0 || schema.format?.match(/^(date|time|date-time)$/)) return null;
  return (
    <p className="help field-examples" id={examplesId(id)}>
      <span>{messages.example}</span>
      {[...new Set(texts)].slice(0, MAX_EXAMPLES).map((text) => (
        <Fragment key={text}>
          {' '}
          <code translate="no">{text}</code>
        </Fragment>
      ))}
    </p>
  );
}

export function FieldErrorTemplate({ errors, fieldPathId }: FieldErrorProps): ReactNode {
  if (!errors?.length) return null;
  return (
    <p className="error" id={errorId(fieldPathId)}>
      {errors.join(' ')}
    </p>
  );
}

/** The seller's hidden values cannot be merged with the customer's, so replacing them is a step of its own. */
function ReplaceButton({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const replace = (): void => {
    store.change(field.id, replaceRedacted);
    store.display.set({ focus: { id: field.id } });
  };
  return (
    <>
      <span>{messages.review.replaceWhole}</span>{' '}
      <NamedButton label={messages.review.replaceAllOf(labelOf(field, messages))} onClick={replace}>
        {messages.review.replaceAll}
      </NamedButton>
    </>
  );
}

function SkipButton({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const { isUnused } = useContext(ParentContext);
  if (field.value === undefined && mustBeAnswered(field) && !isUnused && !isRow(field)) return null;
  // The button unmounts once pressed, and so may its row.
  const skip = (): void => {
    const changes = skipSecrets(field, fieldById(store.answers.get().root, parentPointer(field.id)));
    for (const [id, change] of changes) store.change(id, change);
    const [id = field.id] = changes[0] ?? [];
    const isGone = !fieldById(store.answers.get().root, id);
    store.display.set({ focus: isGone ? { id: parentPointer(id), part: 'add' } : { id } });
  };
  return (
    <NamedButton label={messages.skipField(labelOf(field, messages))} onClick={skip}>
      {messages.skip}
    </NamedButton>
  );
}

/** Renders the note from `describeNote`, and what becomes of the values that were removed here. */
export function FieldHelpTemplate({ help, fieldPathId }: FieldHelpProps): ReactNode {
  const messages = useFormMessages();
  const { field } = useField();
  const id = helpId(fieldPathId);
  const warning = describeWarning(field, messages);
  if (warning && help === warning) return <FieldWarning id={id} field={field} text={warning} />;
  const removed = removedKeys(field);
  if (removed && !asksForSecret(field)) {
    const otherNote = help === messages.review.removed ? undefined : help;
    return (
      <RemovalNote id={id} field={field} keys={removed}>
        {otherNote}
      </RemovalNote>
    );
  }
  if (!help) return null;
  const isRedacted = help === messages.redacted;
  const isWarning = asksForSecret(field) || help === messages.review.replacing;
  return (
    <p className={isWarning ? 'help field-warning' : 'help'} id={id}>
      {isRedacted ? <strong className="field-provided">{help}</strong> : help}{' '}
      {isRedacted && isEditable(field) && <span>{messages.replaceRedacted}</span>}
      {asksForSecret(field) && <SkipButton field={field} />}
      {field.awaitsReplacing && <ReplaceButton field={field} />}
    </p>
  );
}

/** An optional section shows its defaults without sending them, which the customer could not otherwise tell. */
export function UnusedNote({ field }: { field: Field }): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const unused =
    field.kind === 'object' &&
    (field.value ?? undefined) === undefined &&
    isEditable(field) &&
    !field.redacted;
  if (!unused || !field.children().some((child) => child.isDiscriminator || child.default !== undefined))
    return null;
  return (
    <p className="help">
      {messages.unusedSection}{' '}
      <Button
        small
        variant="link"
        onClick={() => {
          store.change(field.id, includeSection);
          store.display.set({ focus: { id: field.id } });
        }}
      >
        {messages.useSection}
      </Button>
    </p>
  );
}
