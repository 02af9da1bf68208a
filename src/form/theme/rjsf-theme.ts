import { type FormProps, getDefaultRegistry } from '@rjsf/core';
import type { Field, FieldTemplateProps, ValidatorType } from '@rjsf/utils';
import { BaseInputTemplate } from './base-input-template';
import { ChoiceSetField, ContainerField, RootField } from './container-field';
import { DescriptionFieldTemplate, FieldErrorTemplate, FieldHelpTemplate } from './field-notes';
import { FieldTemplate } from './field-template';
import { CheckboxWidget } from './widgets/checkbox-widget';
import { DateWidget } from './widgets/date-widget';
import { CheckboxesWidget, RadioWidget } from './widgets/option-group-widgets';
import { PasswordWidget } from './widgets/password-widget';
import { RangeWidget } from './widgets/range-widget';
import { SearchWidget, SelectWidget } from './widgets/select-widget';
import { TextareaWidget } from './widgets/textarea-widget';

/** RJSF wants a synchronous validator, but is given no branches to pick, and the worker does the checking. */
const validator: ValidatorType = {
  isValid: () => true,
  rawValidation: () => ({}),
  validateFormData: () => ({ errors: [], errorSchema: {} }),
};

/** RJSF's own number field would read `1,000` and `0400` one way or the other. The model asks the customer. */
const NumberField = getDefaultRegistry().fields.StringField as Field;

export const RJSF_PROPS = {
  schema: { type: 'object' },
  // The root's title and description are not shown.
  uiSchema: { 'ui:field': 'RootField', 'ui:FieldTemplate': (props: FieldTemplateProps) => props.children },
  validator,
  fields: { RootField, ChoiceSetField, NumberField, ObjectField: ContainerField, ArrayField: ContainerField },
  templates: {
    BaseInputTemplate,
    FieldTemplate,
    DescriptionFieldTemplate,
    FieldErrorTemplate,
    FieldHelpTemplate,
  },
  widgets: {
    checkbox: CheckboxWidget,
    checkboxes: CheckboxesWidget,
    date: DateWidget,
    // The field's template adds the chooser, as it does to a secret or a text area.
    file: BaseInputTemplate,
    password: PasswordWidget,
    radio: RadioWidget,
    search: SearchWidget,
    select: SelectWidget,
    slider: RangeWidget,
    text: BaseInputTemplate,
    textarea: TextareaWidget,
  },
  // The default compares props deeply, which would walk the whole value of every section.
  experimental_componentUpdateStrategy: 'shallow',
  noHtml5Validate: true,
  showErrorList: false,
} satisfies FormProps;
