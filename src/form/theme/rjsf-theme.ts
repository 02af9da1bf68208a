import type { FormProps } from '@rjsf/core';
import type { ValidatorType } from '@rjsf/utils';
import { ContainerField, RootField } from './container-field';
import { DescriptionFieldTemplate } from './description-field-template';
import { FieldErrorTemplate } from './field-error-template';
import { FieldTemplate } from './field-template';
import { CheckboxWidget } from './widgets/checkbox-widget';
import { PasswordWidget } from './widgets/password-widget';
import { RangeWidget } from './widgets/range-widget';
import { SelectWidget } from './widgets/select-widget';
import { TextWidget } from './widgets/text-widget';
import { TextareaWidget } from './widgets/textarea-widget';

/** RJSF wants a synchronous validator, but is given no branches to pick, and the worker does the checking. */
const validator: ValidatorType = {
  isValid: () => true,
  rawValidation: () => ({}),
  validateFormData: () => ({ errors: [], errorSchema: {} }),
};

export const RJSF_PROPS = {
  schema: { type: 'object' },
  uiSchema: { 'ui:field': 'RootField' },
  validator,
  fields: { RootField, ObjectField: ContainerField, ArrayField: ContainerField },
  templates: { FieldTemplate, DescriptionFieldTemplate, FieldErrorTemplate },
  widgets: { TextWidget, TextareaWidget, PasswordWidget, RangeWidget, SelectWidget, CheckboxWidget },
  // The default compares props deeply, which would walk the whole model for every field.
  experimental_componentUpdateStrategy: 'shallow',
  noHtml5Validate: true,
  showErrorList: false,
} satisfies FormProps;
