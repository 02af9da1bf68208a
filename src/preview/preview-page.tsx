import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect } from 'react';
import { useMessages } from '../i18n/use-messages';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { Spinner } from '../ui/spinner';
import { EXAMPLE } from './example';
import { FindingList } from './page/finding-list';
import { SourceBox } from './page/source-box';
import { Trial } from './page/trial';
import { useInspection } from './page/use-inspection';
import { useSource } from './page/use-source';
import './preview.css';

/** Takes a file that is dropped where nothing else wants it. Left alone, the browser would open it instead. */
function useStrayDrops(onFile: (file: File) => void): void {
  const take = useEffectEvent(onFile);
  // Before the first paint, so that no drop can come too early.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const file = event.dataTransfer.files[0];
      if (file && event.type === 'drop') take(file);
    };
    addEventListener('dragover', handle, { signal: listening.signal });
    addEventListener('drop', handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

export function PreviewPage(): ReactNode {
  const texts = useMessages().preview;
  const schema = useSource('schema');
  const prefills = useSource('prefills');
  const { preview, failure, checking, retry } = useInspection(schema.source, prefills.source);
  const busy = schema.reading || prefills.reading || checking === true;
  const isBroken = [schema, prefills].some(({ source }) => source && 'problem' in source);
  useStrayDrops(schema.setFile);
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
      {preview && (isBroken || failure) && <Notice tone="warning">{texts.sources.lastGood}</Notice>}
      {preview && <FindingList findings={preview.findings} />}
      {preview && <Trial preview={preview} />}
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
