import { errorId, type FieldErrorProps } from '@rjsf/utils';
import type { ReactNode } from 'react';

export function FieldErrorTemplate({ errors, fieldPathId }: FieldErrorProps): ReactNode {
  if (!errors?.length) return null;
  return (
    <p className="error" id={errorId(fieldPathId)}>
      {errors.join(' ')}
    </p>
  );
}
