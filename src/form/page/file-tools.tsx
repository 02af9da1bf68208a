import { type ReactNode, useId, useRef, useState } from 'react';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import type { ImportResult } from '../store/create-form-store';
import { useFormStore } from '../store/form-context';
import { VERBATIM } from '../theme/widgets/control-props';
import { downloadAnswers } from './download-answers';
import { ImportOutcome } from './import-outcome';
import { useFileDrop } from './use-file-drop';

/** Import from a chosen, dropped or pasted file, and download. */
export function FileTools(): ReactNode {
  const store = useFormStore();
  const { files } = useWords();
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  const [pasted, setPasted] = useState('');
  const [result, setResult] = useState<ImportResult | 'reading'>();

  async function importFrom(source: string | File): Promise<void> {
    setResult('reading');
    const outcome = await store.importFrom(source);
    setResult(outcome);
    // Pasted text may hold secrets, so it stays on show only while it needs mending.
    if ('report' in outcome) setPasted('');
    element.current?.scrollIntoView?.({ block: 'nearest' });
  }
  useFileDrop(element, importFrom);

  return (
    <div className="form-files" ref={element}>
      <div className="form-file-actions">
        <Button small variant="link" aria-expanded={open} aria-controls={id} onClick={() => setOpen(!open)}>
          {files.import}
        </Button>
        <Button small variant="link" title={files.downloadNote} onClick={() => downloadAnswers(store)}>
          {files.download}
        </Button>
      </div>
      <div className="form-import" id={id} hidden={!open}>
        <div className="field">
          <label className="label" htmlFor={`${id}-file`}>
            {files.choose}
          </label>
          <input
            id={`${id}-file`}
            type="file"
            accept=".yaml,.yml,.json,.txt"
            onChange={(event) => {
              const file = event.target.files?.[0];
              if (file) void importFrom(file);
              // Choosing the same file again, once mended, must count as a change.
              event.target.value = '';
            }}
          />
          <p className="help">{files.drop}</p>
        </div>
        {open && (
          <div className="field">
            <label className="label" htmlFor={`${id}-text`}>
              {files.paste}
            </label>
            <textarea
              {...VERBATIM}
              id={`${id}-text`}
              className="input input-code"
              dir="ltr"
              rows={4}
              value={pasted}
              onChange={(event) => setPasted(event.target.value)}
            />
            <div>
              <Button small busy={result === 'reading'} onClick={() => importFrom(pasted)}>
                {files.apply}
              </Button>
            </div>
          </div>
        )}
      </div>
      {result === 'reading' ? (
        <p className="help" role="status">
          {files.reading}
        </p>
      ) : (
        result && <ImportOutcome result={result} />
      )}
    </div>
  );
}
