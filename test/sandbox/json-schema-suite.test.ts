import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findProblems } from '../../src/sandbox/schema/find-problems';
import { schemaReader } from '../../src/sandbox/schema/schema-reader';
import { readShared, sharedIsMissing, sharedPath } from '../support/shared';

/** The sandbox asserts formats and applies keywords beside a `$ref`, as the form does, and knows no vocabularies. */
const DIFFERS = /format\.json|vocabulary\.json|ref overrides any sibling|\$ref prevents a sibling \$id/;
/** What the sandbox leaves unchecked, so that an invalid value may pass. */
const UNCHECKED =
  /"(unevaluated\w+|maxContains|\$dynamicRef|default)":|0\.123456789|localhost:1234|"\$ref":"https?:\/\/json-schema\.org/;

function isRefused(schema, value) {
  const field = typeof schema === 'boolean' ? schema : { $id: 'field.json', ...schema };
  return findProblems(schemaReader({ properties: { field } }), { field: value }).length > 0;
}

test.skipIf(sharedIsMissing('json-schema-suite')).each(['draft7', 'draft2020-12'])(
  'the sandbox agrees with the official suite for %s',
  { timeout: 120_000 },
  (draft) => {
    const cases = readdirSync(sharedPath(`json-schema-suite/${draft}`))
      .flatMap((file) =>
        readShared(`json-schema-suite/${draft}/${file}`).flatMap(({ description, schema, tests }) =>
          tests.map((each) => ({ ...each, schema, name: `${file}: ${description}: ${each.description}` })),
        ),
      )
      .filter(
        ({ name, valid, schema }) =>
          !DIFFERS.test(name) && (valid || !UNCHECKED.test(JSON.stringify(schema))),
      );
    expect(cases.length).toBeGreaterThan(700);
    expect(
      cases.filter(({ schema, data, valid }) => isRefused(schema, data) === valid).map(({ name }) => name),
    ).toEqual([]);
  },
);
