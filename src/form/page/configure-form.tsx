import Form from '@rjsf/core';
import { type ComponentProps, memo, type ReactNode } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { hasQuestions } from '../model/count-fields';
import { useDisplay, useFormStore } from '../store/form-context';
import { RJSF_PROPS } from '../theme/rjsf-theme';
import { FileTools } from './file-tools';
import { useFocusRequests } from './focus';
import { ErrorSummary, FormStatus, RetypeNotice, UnreadableNotice } from './form-notices';
import { LargeForm } from './large-form';
import { LengthLimit } from './length-limit';
import { SearchBox } from './search-box';

const LARGE_FORM_FIELDS = { ...RJSF_PROPS.fields, RootField: LargeForm };

/** RJSF's `<form>`, with the notices and the search that go above the fields. */
function FormElement({
  children,
  as: _as,
  className: _className,
  ...attributes
}: ComponentProps<'form'> & { as?: unknown }): ReactNode {
  const { large, answers } = useFormStore();
  const { form: messages } = useMessages();
  useFocusRequests();
  return (
    <form {...attributes} className={large ? 'form form-large' : 'form'}>
      <UnreadableNotice />
      <ErrorSummary />
      <RetypeNotice />
      {hasQuestions(answers.get().root) ? (
        large && <FormStatus />
      ) : (
        <p className="muted">{messages.noQuestions}</p>
      )}
      {large && <SearchBox />}
      {children}
      <LengthLimit />
    </form>
  );
}

function FormFooter(): ReactNode {
  const { large, answers } = useFormStore();
  const { common } = useMessages();
  const validating = useDisplay((display) => display.validating);
  return (
    <>
      {!large && hasQuestions(answers.get().root) && <FileTools />}
      <div className="actions form-actions">
        <Button type="submit" busy={validating}>
          {common.continue}
        </Button>
      </div>
    </>
  );
}

export const ConfigureForm = memo(({ onContinue }: { onContinue: () => void }): ReactNode => {
  const fields = useFormStore().large ? LARGE_FORM_FIELDS : RJSF_PROPS.fields;
  return (
    <Form {...RJSF_PROPS} fields={fields} tagName={FormElement} onSubmit={onContinue}>
      <FormFooter />
    </Form>
  );
});
