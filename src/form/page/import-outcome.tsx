import type { ReactNode } from 'react';
import { useWords } from '../../i18n/use-words';
import { Notice } from '../../ui/notice';
import type { ImportResult } from '../store/create-form-store';
import { describeFileProblem } from '../theme/describe-error';

const MAX_NAMED = 30;

/** Says what an import did. It names keys and never values. */
export function ImportOutcome({ result }: { result: ImportResult }): ReactNode {
  const words = useWords();
  if ('problem' in result) {
    return (
      <Notice tone="error">
        <p>
          {describeFileProblem(result.problem, words)} {words.files.unchanged}
        </p>
      </Notice>
    );
  }
  const { report } = result;
  const kinds = (['applied', 'locked', 'unknown'] as const).filter(
    (kind) => kind === 'applied' || report[kind].length > 0,
  );
  return (
    <Notice tone={kinds.length > 1 ? 'warning' : 'success'}>
      {kinds.map((kind) => {
        const names = [...new Set(report[kind].map((path) => path.join('.')))];
        return (
          <div key={kind}>
            <p className="label">{words.files[kind](words.count(names.length))}</p>
            <p className="small" dir="auto">
              {names.slice(0, MAX_NAMED).join(', ')}
              {names.length > MAX_NAMED && `… ${words.summary.more(words.count(names.length - MAX_NAMED))}`}
            </p>
          </div>
        );
      })}
    </Notice>
  );
}
