import { type DragEvent, type ReactNode, useId, useRef, useState } from 'react';
import { describeSourceProblem } from '../../form/describe-finding';
import { useMessages } from '../../i18n/use-messages';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import type { SourceState } from './use-source';

/** A text box lays out all of its text on every key. */
const MAX_EDITABLE = 150_000;

/** Takes one file: chosen, dropped, pasted or typed. */
export function SourceBox({ state }: { state: SourceState }): ReactNode {
  const { name, input, source, setText, setFile } = state;
  const { preview } = useMessages();
  const words = useWords();
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [dropping, setDropping] = useState(false);
  const { sources } = preview;
  const [help, choose, clear] =
    name === 'schema'
      ? [sources.schemaHelp, sources.chooseSchema, sources.clearSchema]
      : [sources.prefillsHelp, sources.choosePrefills, sources.clearPrefills];
  const problem = source && 'problem' in source ? source.problem : undefined;
  const editable = input.text.length <= MAX_EDITABLE;

  function drag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDropping(event.type === 'dragover');
    const file = event.dataTransfer.files[0];
    if (file && event.type === 'drop') void setFile(file);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the file input does by keyboard what a drop does.
    <div
      className="field preview-source"
      data-dropping={dropping || undefined}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <label className="label" htmlFor={id}>
        {sources[name]}
      </label>
      <p className="help" id={`${id}-help`}>
        {help}
      </p>
      <textarea
        autoCapitalize="none"
        autoCorrect="off"
        spellCheck={false}
        ref={box}
        id={id}
        className="input"
        dir="ltr"
        rows={8}
        wrap={editable && input.text ? 'off' : 'soft'}
        placeholder={editable ? sources.placeholder : sources.tooLongToEdit}
        aria-describedby={`${id}-help ${id}-problem`}
        aria-invalid={problem ? true : undefined}
        value={editable ? input.text : ''}
        onChange={(event) => setText(event.target.value)}
        onPaste={(event) => {
          const file = event.clipboardData.files[0];
          const text = event.clipboardData.getData('text/plain');
          if (!file && text.length <= MAX_EDITABLE) return;
          event.preventDefault();
          if (file) void setFile(file);
          else setText(text);
        }}
      />
      <div className="preview-source-actions">
        <label className="button button-secondary button-small">
          {choose}
          <input
            type="file"
            className="visually-hidden"
            accept=".json,.yaml,.yml,.txt"
            onChange={(event) => {
              const file = event.target.files?.[0];
              if (file) void setFile(file);
              // Choosing the same file again, once mended, must count as a change.
              event.target.value = '';
            }}
          />
        </label>
        <bdi className="help">{input.fileName}</bdi>
        {(input.text || input.fileName) && (
          <Button
            small
            variant="link"
            aria-label={clear}
            onClick={() => {
              setText('');
              box.current?.focus();
            }}
          >
            {sources.clear}
          </Button>
        )}
      </div>
      <p className="error" id={`${id}-problem`} role="alert">
        {problem && describeSourceProblem(problem, preview, words)}
      </p>
    </div>
  );
}
