import * as v from 'valibot';
import { maybe, Text, validItems, WebAddress } from './lenient';

const StepSchema = v.object({
  name: Text,
  status: v.fallback(v.picklist(['pending', 'running', 'completed', 'failed', 'skipped']), 'pending'),
  /** With these two, the step waits for a person. */
  execution_type: maybe(v.picklist(['user', 'approval'])),
  error_message: maybe(Text),
});

export const OperationSchema = v.object({
  done: v.boolean(),
  html_url: maybe(WebAddress),
  response: maybe(v.object({ install_id: maybe(Text) })),
  error: maybe(v.object({ message: Text })),
  last_error: maybe(v.object({ message: Text, step_name: maybe(Text) })),
  steps: v.optional(validItems(StepSchema), []),
});

export type Operation = v.InferOutput<typeof OperationSchema>;
export type OperationStep = v.InferOutput<typeof StepSchema>;
