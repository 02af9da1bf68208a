import type { DescriptionFieldProps } from '@rjsf/utils';
import type { ReactNode } from 'react';

/** Always text: a seller's description is never read as HTML or Markdown. */
export function DescriptionFieldTemplate({ id, description }: DescriptionFieldProps): ReactNode {
  return (
    description && (
      <p className="help field-description" id={id} dir="auto">
        {description}
      </p>
    )
  );
}
