import type { SchemaNote } from '../../form/schema/normalise-schema';
import { type Finding, inSchema } from './finding';

/** An address can carry a password or a token. */
const withoutCredentials = (target: string): string =>
  target.replace(/^([\w+.-]*:?\/\/)[^/#]*@/, '$1').replace(/^([^#?]*)\?[^#]*/, '$1');

/** What the form noticed while reading the schema, and works around. */
export function checkNote({ kind, at, detail }: SchemaNote): Finding {
  switch (kind) {
    case 'unknown-widget':
      return inSchema('warning', at, { kind, widget: detail });
    case 'foreign-pattern':
      return inSchema('warning', at, { kind, pattern: detail });
    case 'reference-loop':
      return inSchema('error', at, { kind });
    case 'unresolved-reference':
      return detail.startsWith('#')
        ? inSchema('error', at, { kind: 'broken-reference', target: detail })
        : inSchema('warning', at, { kind: 'remote-reference', target: withoutCredentials(detail) });
  }
}
