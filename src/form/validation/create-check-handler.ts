import type { Json } from '../../lib/json';
import { normaliseSchema } from '../schema/normalise-schema';
import { createChecker } from './create-checker';
import type { CheckRequest, Violation } from './violation';

/** What the validation worker does with each message. */
export function createCheckHandler(): (request: CheckRequest) => Violation[] {
  let check: ((values: Json) => Violation[]) | undefined;
  return ({ schema, values, cautious }) => {
    if (schema) {
      const normalised = normaliseSchema(schema.document);
      check = normalised.ok ? createChecker(normalised.root, cautious) : undefined;
    }
    return check?.(values as Json) ?? [];
  };
}
