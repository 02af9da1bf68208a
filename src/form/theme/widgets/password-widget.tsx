import { type ReactNode, useState } from 'react';
import { useFormMessages } from '../../../i18n/form-messages';
import { Button } from '../../../ui/button';
import { CopyButton } from '../../../ui/copy-button';
import { type ControlProps, textOf } from './control-props';
import { TextareaWidget } from './text-widgets';

/** A masked input that becomes a masked text area once it holds a second line, as in a pasted key. */
export function PasswordWidget(props: ControlProps): ReactNode {
  const { id, options, readonly, registry, onChange } = props;
  const { BaseInputTemplate } = registry.templates;
  const messages = useFormMessages();
  const text = textOf(props);
  const [shown, setShown] = useState(false);
  const [generated, setGenerated] = useState<{ text: string; replaced: string }>();
  const [multiline, setMultiline] = useState(false);
  if (options.multiline && !multiline) setMultiline(true);
  const isGenerated = generated?.text === text;
  const buttonProps = { small: true, 'aria-describedby': `${id}-label` };

  function handleChange(typed: string): void {
    if (typed.includes('\n')) setMultiline(true);
    onChange(typed);
  }

  function generate(): void {
    const secret = options.generate?.() ?? '';
    setGenerated({ text: secret, replaced: isGenerated ? generated.replaced : text });
    setShown(true);
    onChange(secret);
  }

  function undo(): void {
    setShown(false);
    onChange(generated?.replaced);
    document.getElementById(id)?.focus();
  }

  return (
    <div>
      <div className="form-secret">
        {multiline ? (
          <TextareaWidget {...props} masked={!shown} />
        ) : (
          <BaseInputTemplate
            {...props}
            type={shown ? 'text' : 'password'}
            value={text}
            onChange={handleChange}
          />
        )}
        {!(options.redacted && readonly) && (
          <div className="form-secret-actions">
            <Button {...buttonProps} onClick={() => setShown(!shown)}>
              {shown ? messages.hide : messages.show}
            </Button>
            {!readonly && options.generate && (
              <Button {...buttonProps} onClick={generate}>
                {messages.generate}
              </Button>
            )}
          </div>
        )}
      </div>
      <div className={isGenerated ? 'form-generated' : undefined}>
        <span className="help" aria-live="polite">
          {isGenerated && messages.generated}
        </span>
        {isGenerated && (
          <>
            <Button {...buttonProps} variant="link" onClick={undo}>
              {messages.undo}
            </Button>
            <CopyButton
              {...buttonProps}
              key={text}
              variant="link"
              text={text}
              onFail={() => setShown(true)}
            />
          </>
        )}
      </div>
    </div>
  );
}
