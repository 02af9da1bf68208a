import { type ReactNode, useId, useRef } from 'react';
import { describeSourceProblem } from '../../form/describe-finding';
import { useFormMessages } from '../../i18n/form-messages';
import { usePreviewMessages } from '../../i18n/use-preview-messages';
import { Button } from '../../ui/button';
import { FileButton, useFileDrop } from '../../ui/file-input';
import type { SourceState } from './use-source';

/** A textarea lays out all of its text on every keystroke, so longer text is not shown. */
const MAX_EDITABLE_LENGTH = 150_000;

/** Takes one file: chosen, dropped, pasted or typed. */
export function SourceBox({ state }: { state: SourceState }): ReactNode {
  const { name, input, source, setText, setFile } = state;
  const preview = usePreviewMessages();
  const messages = useFormMessages();
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const { sources } = preview;
  const [help, choose, clear] =
    name === 'schema'
      ? [sources.schemaHelp, sources.chooseSchema, sources.clearSchema]
      : [sources.prefillsHelp, sources.choosePrefills, sources.clearPrefills];
  const problem = source && 'problem' in source ? source.problem : undefined;
  const editable = input.text.length <= MAX_EDITABLE_LENGTH;
  useFileDrop(() => box.current?.parentElement, setFile);

  return (
    <div className="field preview-source">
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
          if (event.defaultPrevented || (!file && text.length <= MAX_EDITABLE_LENGTH)) return;
          event.preventDefault();
          if (file) void setFile(file);
          else setText(text);
        }}
      />
      <div className="preview-source-actions">
        <FileButton label={choose} onFile={setFile} />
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
        {problem && describeSourceProblem(problem, preview, messages)}
      </p>
    </div>
  );
}
