import type { RJSFSchema } from '@rjsf/utils';

export const hasType = (schema: RJSFSchema, type: string): boolean =>
  [schema.type].flat().some((each) => each === type);

const isChoice = (schema: RJSFSchema): boolean => schema.enum !== undefined;
const isText = (schema: RJSFSchema): boolean => hasType(schema, 'string') && !isChoice(schema);
const isBounded = (schema: RJSFSchema): boolean =>
  !isText(schema) && !isChoice(schema) && schema.minimum !== undefined && schema.maximum !== undefined;

/** The controls that `x-ui.widget` or `format` can name, each with the fields that it can draw. */
export const CONTROLS: Record<string, (schema: RJSFSchema) => boolean> = {
  slider: isBounded,
  password: isText,
  textarea: isText,
  select: isChoice,
};

export const WIDGETS = Object.keys(CONTROLS);
