import { type ReactNode, useId, useMemo, useState } from 'react';
import { countOf, describeFinding, type Finding } from '../../form/describe-finding';
import { useFormMessages } from '../../i18n/form-messages';
import { usePreviewMessages } from '../../i18n/use-preview-messages';
import { Button } from '../../ui/button';
import { Icon } from '../../ui/icon';
import { SearchInput } from '../../ui/search-input';

const INITIAL_ROWS = 5;
const ROWS_PER_PAGE = 50;

/** A long list is truncated and can be filtered, so that it does not push the form out of view. */
export function FindingList({ findings }: { findings: readonly Finding[] }): ReactNode {
  const preview = usePreviewMessages();
  const messages = useFormMessages();
  const id = useId();
  const [filter, setFilter] = useState('');
  const [shown, setShown] = useState(INITIAL_ROWS);
  const texts = preview.findings;
  const rows = useMemo(
    () =>
      findings.map((finding, key) => ({
        key,
        severity: finding.severity,
        label: preview.findings.severities[finding.severity],
        file: preview.sources[finding.source],
        path: finding.path || preview.findings.wholeFile,
        ...describeFinding(finding, preview, messages),
      })),
    [findings, preview, messages],
  );
  const isLong = rows.length > INITIAL_ROWS;
  const query = isLong ? filter.trim().toLowerCase() : '';
  const matching = rows.filter(({ label, file, path, message }) =>
    `${label} ${file} ${path} ${message}`.toLowerCase().includes(query),
  );
  const [errors, warnings] = [countOf(findings, 'error'), countOf(findings, 'warning')];

  return (
    <section className="stack preview-findings" aria-labelledby={id}>
      <div className="preview-heading">
        <h2 id={id}>{texts.title}</h2>
        <p className="preview-counts" role="status">
          {errors > 0 && <span data-tone="error">{texts.errors(messages.count(errors))}</span>}{' '}
          {warnings > 0 && <span data-tone="warning">{texts.warnings(messages.count(warnings))}</span>}
          {rows.length === 0 && (
            <span data-tone="success">
              <Icon name="check" /> {texts.none}
            </span>
          )}
        </p>
        {isLong && <SearchInput label={texts.filter} value={filter} onQuery={setFilter} />}
      </div>
      {matching.length > 0 && (
        <ul>
          {matching.slice(0, shown).map(({ key, severity, label, file, path, message, fix }) => (
            <li key={key}>
              <span data-tone={severity}>{label}</span>
              <div>
                <p>
                  <span className="muted">{file}</span> <code dir="ltr">{path}</code>
                </p>
                <p>{message}</p>
                <p className="muted">{fix}</p>
              </div>
            </li>
          ))}
        </ul>
      )}
      {isLong && matching.length === 0 && (
        <p className="muted" role="status">
          {texts.noMatch}
        </p>
      )}
      {matching.length > shown && (
        <div>
          <Button small onClick={() => setShown(shown + ROWS_PER_PAGE)}>
            {texts.showMore(messages.count(matching.length - shown))}
          </Button>
        </div>
      )}
    </section>
  );
}
