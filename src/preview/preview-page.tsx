import { type ReactNode, useEffect } from 'react';
import { usePreviewMessages } from '../i18n/use-preview-messages';
import { Button } from '../ui/button';
import { useFileDrop } from '../ui/file-input';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { Spinner } from '../ui/spinner';
import { EXAMPLE } from './example';
import { FindingList } from './page/finding-list';
import { FormPreview } from './page/form-preview';
import { SourceBox } from './page/source-box';
import { useInspection } from './page/use-inspection';
import { useSource } from './page/use-source';
import './preview.css';

export function PreviewPage(): ReactNode {
  const texts = usePreviewMessages();
  const schema = useSource('schema');
  const prefills = useSource('prefills');
  const { preview, failure, checking, retry } = useInspection(schema.source, prefills.source);
  const busy = schema.reading || prefills.reading || checking === true;
  const hasParseError = [schema, prefills].some(({ source }) => source && 'problem' in source);
  useFileDrop(() => document.documentElement, schema.setFile);
  useEffect(() => {
    document.title = texts.title;
  }, [texts]);

  function showExample(): void {
    schema.setText(EXAMPLE.schema);
    if (!prefills.source) prefills.setText(EXAMPLE.prefills);
    document.querySelector('textarea')?.focus({ preventScroll: true });
  }

  return (
    <main className="stack preview">
      <div className="stack stack-tight">
        <h1>{texts.title}</h1>
        <p className="muted">{texts.lead}</p>
      </div>
      <div className="preview-sources">
        <SourceBox state={schema} />
        <SourceBox state={prefills} />
        <div className="preview-status help">
          <p>
            <Icon name="lock" /> {texts.privacy}
          </p>
          <p role="status">
            {busy && (
              <>
                <Spinner /> {texts.checking}
              </>
            )}
          </p>
        </div>
      </div>
      {failure && (
        <Notice tone="error">
          {failure === 'timeout' ? texts.tooSlow : texts.unavailable}
          <Button small onClick={retry}>
            {texts.retry}
          </Button>
        </Notice>
      )}
      {preview && (hasParseError || failure) && <Notice tone="warning">{texts.sources.lastGood}</Notice>}
      {preview && <FindingList findings={preview.findings} />}
      {preview && <FormPreview preview={preview} />}
      {!preview && !schema.source && (
        <div className="stack stack-tight preview-empty">
          <h2>{texts.empty.title}</h2>
          <p className="muted">{texts.empty.text}</p>
          <Button variant="primary" onClick={showExample}>
            {texts.empty.example}
          </Button>
        </div>
      )}
    </main>
  );
}
