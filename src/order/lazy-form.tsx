// The form is the largest chunk, so the order reaches it only through this file. Its components suspend.
import type { ComponentProps, ReactNode } from 'react';
import type * as Form from '../form/configure-flow';
import { createChunk, readChunk } from '../lib/chunk';

export const formChunk = createChunk(() => import('../form/configure-flow'), 'reload');

export function ConfigureFlow(props: Form.ConfigureFlowProps): ReactNode {
  const form = readChunk(formChunk);
  return <form.ConfigureFlow {...props} />;
}

export function ValueList(props: ComponentProps<typeof Form.ValueList>): ReactNode {
  const form = readChunk(formChunk);
  return <form.ValueList {...props} />;
}
