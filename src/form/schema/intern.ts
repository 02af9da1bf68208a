import { cached, memoise } from '../../lib/memoise';
import { createSchema, type Schema } from './schema';

const NOTHING = createSchema();

/** Makes one result for each list of schemas, so that results can be compared and cached by identity. */
export function intern<Result>(create: (schemas: readonly Schema[]) => Result): typeof create {
  const single = memoise((schema: Schema) => create([schema]));
  const several = memoise((_first: Schema) => new Map<string, Result>());
  return (schemas) => {
    const first = schemas[0] ?? NOTHING;
    if (schemas.length <= 1) return single(first);
    return cached(several(first), schemas.map(({ id }) => id).join(), () => create(schemas));
  };
}
