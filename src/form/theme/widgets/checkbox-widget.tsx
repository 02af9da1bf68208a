import type { WidgetProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { controlAttributes } from './control-props';

export function CheckboxWidget(props: WidgetProps): ReactNode {
  const { value, readonly, onChange } = props;
  return (
    <input
      {...controlAttributes({ ...props, required: false })}
      type="checkbox"
      checked={value === true}
      disabled={readonly}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}
