import type { ReactNode } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { Notice } from '../../ui/notice';
import type { ImportedKey } from '../files/import-values';
import type { ImportResult } from '../store/create-form-store';
import { describeFileProblem } from '../theme/describe-error';
import { truncate } from '../theme/describe-field';

const OUTCOMES = ['applied', 'unlisted', 'cleared', 'locked', 'hidden', 'forbidden'] as const;
const MAX_LISTED_KEYS = 30;
const MAX_FALLBACK_LENGTH = 60;

const hasNote = ({ suggestion, fallback }: ImportedKey): boolean =>
  suggestion !== undefined || fallback !== undefined;

function Note({ suggestion, fallback }: ImportedKey): ReactNode {
  const { files } = useFormMessages();
  const text = typeof fallback === 'string' && fallback !== '' ? fallback : JSON.stringify(fallback ?? null);
  return suggestion === undefined
    ? files.fallback(truncate(text, MAX_FALLBACK_LENGTH))
    : files.nearMiss(suggestion);
}

function Keys({ outcome, report }: { outcome: ImportedKey['outcome']; report: ImportedKey[] }): ReactNode {
  const messages = useFormMessages();
  const keys = [
    ...new Map(report.filter((key) => key.outcome === outcome).map((key) => [key.path.join('.'), key])),
  ];
  if (keys.length === 0) return null;
  const noted = keys.filter(([, key]) => hasNote(key));
  const plain = keys.filter(([, key]) => !hasNote(key)).map(([name]) => name);
  // Only the list of applied keys is truncated: the others may need the customer's attention.
  const listed = outcome === 'applied' ? plain.slice(0, MAX_LISTED_KEYS) : plain;
  return (
    <div>
      <p className="label">{messages.files[outcome](messages.count(keys.length))}</p>
      <div className="small form-imported" tabIndex={keys.length > MAX_LISTED_KEYS ? 0 : undefined}>
        {noted.map(([name, key]) => (
          <p key={name}>
            <bdi translate="no">{name}</bdi> – <Note {...key} />
          </p>
        ))}
        <p dir="auto">
          <span translate="no">{listed.join(', ')}</span>
          {plain.length > listed.length &&
            `… ${messages.summary.more(messages.count(plain.length - listed.length))}`}
        </p>
      </div>
    </div>
  );
}

/** Reports an import's result. It lists keys, and never the file's values. */
export function ImportOutcome({ result }: { result: ImportResult }): ReactNode {
  const messages = useFormMessages();
  if ('problem' in result) {
    return (
      <Notice tone="error">
        <p>
          {describeFileProblem(result.problem, messages)} {messages.files.unchanged}
        </p>
      </Notice>
    );
  }
  const { report, guessedEncoding } = result;
  const isSuccess = !guessedEncoding && report.every(({ outcome }) => outcome === 'applied');
  return (
    <Notice tone={isSuccess ? 'success' : 'warning'}>
      {report.length === 0 && <p>{messages.files.unchanged}</p>}
      {OUTCOMES.map((outcome) => (
        <Keys key={outcome} outcome={outcome} report={report} />
      ))}
      {guessedEncoding && <p>{messages.files.guessedEncoding}</p>}
    </Notice>
  );
}
