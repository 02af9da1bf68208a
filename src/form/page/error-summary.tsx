import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { Icon } from '../../ui/icon';
import { trailTo } from '../model/find-field';
import { useDisplay, useFormStore } from '../store/form-context';
import { describeError } from '../theme/describe-error';
import { trailLabel } from '../theme/describe-field';
import { errorKey } from '../validation/form-error';
import { FieldLink } from './field-link';

export const SUMMARY_ID = 'form-error-summary';
const MAX_LISTED = 20;

export function ErrorSummary(): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const errors = useDisplay((display) => display.errors);
  if (errors.length === 0) return null;
  const { root } = store.answers.get();
  return (
    <div className="notice notice-error form-summary" id={SUMMARY_ID} tabIndex={-1}>
      <Icon name="alert" />
      <div className="notice-body" role="alert">
        <h2>{words.summary.title(words.count(errors.length))}</h2>
        <ul>
          {errors.slice(0, MAX_LISTED).map((error, index) => {
            const trail = trailTo(root, error.id);
            const problem = describeError(error, trail.at(-1) ?? root, words);
            const key = `${errorKey(error)} ${error.problem.code === 'server' ? index : ''}`;
            if (trail.length === 0) return <li key={key}>{problem}</li>;
            return (
              <li key={key}>
                <FieldLink
                  id={error.id}
                  onFollow={() => store.goTo(error.id, error.atKey ? 'key' : undefined)}
                >
                  {words.summary.entry(trailLabel(trail, words), problem)}
                </FieldLink>
              </li>
            );
          })}
        </ul>
        {errors.length > MAX_LISTED && <p>{words.summary.more(words.count(errors.length - MAX_LISTED))}</p>}
      </div>
    </div>
  );
}
