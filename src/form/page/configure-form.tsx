import Form from '@rjsf/core';
import { type ComponentProps, memo, type ReactNode } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { hasQuestions } from '../model/count-fields';
import { useDisplay, useFormStore } from '../store/form-context';
import { RJSF_PROPS } from '../theme/rjsf-theme';
import { FileTools } from './file-tools';
import { FindTools } from './find-tools';
import { useFocusRequests } from './focus';
import { ErrorSummary, RetypeNotice, UnreadableNotice } from './form-notices';
import { SectionIndex } from './section-index';

/** RJSF's `<form>`, with the notices and tools that go above the fields. */
function FormElement({
  children,
  as: _as,
  className: _className,
  ...attributes
}: ComponentProps<'form'> & { as?: unknown }): ReactNode {
  const { large, answers } = useFormStore();
  const asks = hasQuestions(answers.get().root);
  const { form: words } = useMessages();
  useFocusRequests();
  return (
    <form {...attributes} className={large ? 'form form-large' : 'form'}>
      <UnreadableNotice />
      <ErrorSummary />
      <RetypeNotice />
      {large && <FindTools />}
      {large && <FileTools />}
      {large && <SectionIndex />}
      {!asks && <p className="muted">{words.noQuestions}</p>}
      {children}
    </form>
  );
}

function FormEnd(): ReactNode {
  const { large, answers } = useFormStore();
  const { common } = useMessages();
  const checking = useDisplay((display) => display.checking);
  return (
    <>
      {!large && hasQuestions(answers.get().root) && <FileTools />}
      <div className="actions form-actions">
        <Button type="submit" busy={checking}>
          {common.continue}
        </Button>
      </div>
    </>
  );
}

export const ConfigureForm = memo(({ onContinue }: { onContinue: () => void }): ReactNode => {
  return (
    <div className="form-frame">
      <Form {...RJSF_PROPS} tagName={FormElement} onSubmit={onContinue}>
        <FormEnd />
      </Form>
    </div>
  );
});
