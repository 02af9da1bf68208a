import type { WidgetProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { controlAttributes } from './control-attributes';

export function CheckboxWidget(props: WidgetProps): ReactNode {
  const { value, readonly, onChange } = props;
  return (
    <input
      {...controlAttributes(props)}
      type="checkbox"
      checked={value === true}
      disabled={readonly}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}
