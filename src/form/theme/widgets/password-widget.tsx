import { type ReactNode, useState } from 'react';
import { useWords } from '../../../i18n/use-words';
import { Button } from '../../../ui/button';
import { type ControlProps, textOf } from './control-props';
import { TextareaWidget } from './textarea-widget';

/** A masked box that becomes a masked text area as soon as it is given a second line, such as a pasted key. */
export function PasswordWidget(props: ControlProps): ReactNode {
  const { id, options, readonly, registry, onChange } = props;
  const { BaseInputTemplate } = registry.templates;
  const words = useWords();
  const [shown, setShown] = useState(false);
  const [generated, setGenerated] = useState(false);
  const [multiline, setMultiline] = useState(false);
  if (options.multiline && !multiline) setMultiline(true);

  function generate(): void {
    onChange(options.generate?.());
    setGenerated(true);
  }

  return (
    <div className="form-secret">
      {multiline ? (
        <TextareaWidget {...props} masked={!shown} />
      ) : (
        <BaseInputTemplate {...props} type={shown ? 'text' : 'password'} value={textOf(props)} />
      )}
      {!(options.redacted && readonly) && (
        <div className="form-secret-actions">
          <Button small aria-describedby={`${id}-label`} onClick={() => setShown(!shown)}>
            {shown ? words.hide : words.show}
          </Button>
          {!readonly && options.generate && (
            <Button small aria-describedby={`${id}-label`} onClick={generate}>
              {words.generate}
            </Button>
          )}
          <span className="visually-hidden" aria-live="polite">
            {generated && words.generated}
          </span>
        </div>
      )}
    </div>
  );
}
