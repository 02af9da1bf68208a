import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createRoot } from 'react-dom/client';
import { loadInput } from '../support/load-input';

const { schema, values } = await loadInput();
createRoot(document.getElementById('root')!).render(
  <Form schema={schema} initialFormData={values} validator={validator} />,
);
