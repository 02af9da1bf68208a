import { type ReactNode, useContext } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { isolate } from '../../i18n/isolate';
import { Icon } from '../../ui/icon';
import { Notice } from '../../ui/notice';
import { fieldsAskingForSecrets, trailTo } from '../model/find-field';
import { errorKey } from '../model/problem';
import { MAX_DEPTH, MAX_MEGABYTES } from '../schema/limits';
import { findListed } from '../store/disclosure';
import { SellerContext, useAnswers, useDisplay, useFormStore } from '../store/form-context';
import { unansweredIds } from '../store/form-state';
import { describeError } from '../theme/describe-error';
import { trailLabel } from '../theme/describe-field';
import { rowsOf } from './flat-list';
import { FieldLink, SUMMARY_ID } from './focus';

const MAX_LISTED = 20;

export function ErrorSummary(): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const errors = useDisplay((display) => display.errors);
  const disclosure = useDisplay((display) => display.disclosure);
  if (errors.length === 0) return null;
  const { root } = store.answers.get();
  // A listed field has the position and the label that it has on the page.
  const rows = rowsOf(root, disclosure.listed ?? [], messages);
  const positions = new Map(rows.map(({ id }, index) => [id, index]));
  const positionOf = (id: string): number =>
    positions.get(findListed(disclosure, id)?.id ?? '') ?? rows.length;
  const sorted = [...errors].sort((a, b) => positionOf(a.id) - positionOf(b.id));
  return (
    <div className="notice notice-error form-summary" id={SUMMARY_ID} tabIndex={-1}>
      <Icon name="alert" />
      <div className="notice-body" role="alert">
        <h2>{messages.summary.title(messages.count(errors.length))}</h2>
        <ul>
          {sorted.slice(0, MAX_LISTED).map((error, index) => {
            const trail = trailTo(root, error.id);
            const problem = describeError(error, trail.at(-1) ?? root, messages);
            const key = `${errorKey(error)} ${error.problem.code === 'server' ? index : ''}`;
            if (trail.length === 0) return <li key={key}>{problem}</li>;
            const label = rows.find(({ id }) => id === error.id)?.label ?? trailLabel(trail, messages);
            return (
              <li key={key}>
                <FieldLink
                  id={error.id}
                  onFollow={() => store.goTo(error.id, error.atKey ? 'key' : undefined)}
                >
                  {messages.summary.entry(label, problem)}
                </FieldLink>
              </li>
            );
          })}
        </ul>
        {errors.length > MAX_LISTED && (
          <p>{messages.summary.more(messages.count(errors.length - MAX_LISTED))}</p>
        )}
      </div>
    </div>
  );
}

export function UnreadableNotice(): ReactNode {
  const { schema } = useFormStore().form;
  const { unreadable } = useFormMessages();
  const seller = useContext(SellerContext);
  if (schema.ok) return null;
  const { reason } = schema;
  return (
    <Notice tone="error">
      <p>
        {reason === 'not-a-schema'
          ? unreadable[reason]
          : unreadable[reason](reason === 'too-deep' ? MAX_DEPTH : MAX_MEGABYTES)}
      </p>
      <p>{unreadable.next(isolate(seller))}</p>
    </Notice>
  );
}

/** Lists the secrets to retype: they are never stored, so a reload loses them. */
export function RetypeNotice(): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const { root } = useAnswers();
  const secrets = fieldsAskingForSecrets(root).flatMap(({ id, problem }) => {
    const label = trailLabel(trailTo(root, id), messages) || messages.wholeForm;
    if (problem?.code !== 'missingSecrets') return { id, label };
    return problem.names.map((name) => ({ id, label: `${label} › ${name}` }));
  });
  if (secrets.length === 0) return null;
  return (
    <Notice tone="warning">
      <p>{messages.retypeThese}</p>
      <ul className="form-links">
        {secrets.map(({ id, label }) => (
          <li key={`${id} ${label}`}>
            <FieldLink id={id} onFollow={() => store.goTo(id)}>
              {label}
            </FieldLink>
          </li>
        ))}
      </ul>
    </Notice>
  );
}

/** Says how many answers a large form lacks. A schema can omit what its chart needs, so none is not "ready". */
export function FormStatus(): ReactNode {
  const { largeForm, count } = useFormMessages();
  const { root } = useAnswers();
  const display = useDisplay((state) => state);
  if (display.errors.length > 0) return null;
  const unanswered = unansweredIds(root, display).length;
  // The empty line holds its height until the pre-fills have been checked, to avoid a layout shift.
  if (unanswered === 0 && !display.invalidIds) return <p className="form-status" />;
  return (
    <p className="form-status">
      {unanswered === 0 ? largeForm.nothingRequired : largeForm.needed(count(unanswered))}
    </p>
  );
}
