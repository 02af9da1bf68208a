import { type ReactNode, useContext } from 'react';
import { isolate } from '../../ui/isolate';
import { Notice } from '../../ui/notice';
import { MAX_DEPTH, MAX_MEGABYTES } from '../json/limits';
import { pendingFields, trailTo } from '../model/find-field';
import { trailLabel } from './describe-field';
import { FieldLink } from './field-link';
import { SellerContext, useAnswers, useFormStore } from './form-context';
import { useWords } from './use-words';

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
  const secrets = pendingFields(root).filter((field) => field.edit?.retype);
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
