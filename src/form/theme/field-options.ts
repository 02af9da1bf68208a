import type { UiSchema } from '@rjsf/utils';
import type { Field } from '../model/field';

/** What our templates, fields and widgets find under `ui:options`. */
export interface FieldOptions {
  model: Field;
  /** The level of a heading at this field. */
  level: number;
}

export function fieldOptions(uiSchema: UiSchema | undefined): FieldOptions {
  return uiSchema?.['ui:options'] as unknown as FieldOptions;
}
