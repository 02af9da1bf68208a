import type { WidgetProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { useControlAttributes } from './control-attributes';

export function CheckboxWidget(props: WidgetProps): ReactNode {
  const { value, readonly, onChange } = props;
  return (
    <input
      {...useControlAttributes(props)}
      type="checkbox"
      checked={value === true}
      disabled={readonly}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}
