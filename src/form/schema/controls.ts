import type { RJSFSchema } from '@rjsf/utils';

export const hasType = (schema: RJSFSchema, type: string): boolean =>
  Array.isArray(schema.type) ? schema.type.some((each) => each === type) : schema.type === type;

const isChoice = (schema: RJSFSchema): boolean => (schema.enum ?? schema.oneOf) !== undefined;
const isText = (schema: RJSFSchema): boolean => hasType(schema, 'string') && !isChoice(schema);
const isBounded = (schema: RJSFSchema): boolean =>
  !isText(schema) && !isChoice(schema) && schema.minimum !== undefined && schema.maximum !== undefined;

/**
 * The controls that `x-ui.widget` or `format` can name, each with a test for the fields that it can render. The test
 * receives the same schema as the widget.
 */
export const CONTROLS: Record<string, (schema: RJSFSchema) => boolean> = {
  slider: isBounded,
  password: isText,
  textarea: isText,
  file: isText,
  select: isChoice,
  radio: isChoice,
  search: isChoice,
  checkboxes: (schema) => schema.items !== undefined,
  date: (schema) => isText(schema) && ['date', 'time', 'date-time'].includes(schema.format ?? ''),
};

export const WIDGETS = Object.keys(CONTROLS);
