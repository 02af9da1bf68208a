import { type ReactNode, useContext } from 'react';
import { isolate } from '../../i18n/isolate';
import { useWords } from '../../i18n/use-words';
import { Notice } from '../../ui/notice';
import { fieldsNeedingAnswer, trailTo } from '../model/find-field';
import { MAX_DEPTH, MAX_MEGABYTES } from '../schema/limits';
import { SellerContext, useAnswers, useFormStore } from '../store/form-context';
import { trailLabel } from '../theme/describe-field';
import { FieldLink } from './field-link';

export function UnreadableNotice(): ReactNode {
  const { schema } = useFormStore().form;
  const { unreadable } = useWords();
  const seller = useContext(SellerContext);
  if (schema.ok) return null;
  const { reason } = schema;
  return (
    <Notice tone="error">
      <p>
        {reason === 'not-a-schema'
          ? unreadable[reason]
          : unreadable[reason](reason === 'too-deep' ? MAX_DEPTH : MAX_MEGABYTES)}
      </p>
      <p>{unreadable.next(isolate(seller))}</p>
    </Notice>
  );
}

/** Names the secrets that were typed before a reload, and so are gone. */
export function RetypeNotice(): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const { root } = useAnswers();
  const secrets = fieldsNeedingAnswer(root).filter((field) => field.edit?.retype);
  if (secrets.length === 0) return null;
  return (
    <Notice tone="warning">
      <p>{words.retypeThese}</p>
      <ul className="form-links">
        {secrets.map(({ id }) => (
          <li key={id}>
            <FieldLink id={id} onFollow={() => store.goTo(id)}>
              {trailLabel(trailTo(root, id), words) || words.wholeForm}
            </FieldLink>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
