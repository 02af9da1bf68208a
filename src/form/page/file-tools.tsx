import { type ReactNode, useId, useRef, useState } from 'react';
import { useFormMessages } from '../../i18n/form-messages';
import { saveFile } from '../../lib/save-file';
import { Button } from '../../ui/button';
import { FileButton, useFileDrop } from '../../ui/file-input';
import { toYaml } from '../files/to-yaml';
import { payloadWithoutSecrets } from '../model/payload-of';
import type { FormStore, ImportResult } from '../store/create-form-store';
import { useFormStore } from '../store/form-context';
import { NO_AUTOCORRECT } from '../theme/widgets/control-props';
import { ImportOutcome } from './import-outcome';

/** Downloads the payload, without secrets, as a file that can be imported again. */
function downloadAnswers({ form, answers }: FormStore): void {
  const values = payloadWithoutSecrets(form, answers.get().edits) ?? {};
  saveFile(new File([`${toYaml(values)}\n`], 'values.yaml', { type: 'application/yaml' }));
}

/** Import from a chosen, dropped or pasted file, and download. */
export function FileTools(): ReactNode {
  const store = useFormStore();
  const { files } = useFormMessages();
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  const [pasted, setPasted] = useState('');
  const [result, setResult] = useState<ImportResult | 'reading'>();

  async function importFrom(source: string | File): Promise<void> {
    setResult('reading');
    const outcome = await store.importFrom(source);
    setResult(outcome);
    // Pasted text may hold secrets, so it stays visible only if the import failed.
    if ('report' in outcome) setPasted((text) => (text === source ? '' : text));
    element.current?.scrollIntoView?.({ block: 'nearest' });
  }
  useFileDrop(() => element.current?.closest('form'), importFrom);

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
          <FileButton label={files.choose} onFile={importFrom} />
          <p className="help">{files.drop}</p>
        </div>
        {open && (
          <div className="field">
            <label className="label" htmlFor={`${id}-text`}>
              {files.paste}
            </label>
            <textarea
              {...NO_AUTOCORRECT}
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
