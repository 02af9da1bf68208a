import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createForm } from '../../src/form/model/create-form';
import { payloadOf } from '../../src/form/model/payload-of';
import { testWithRe2 } from '../../src/form/schema/linear-patterns';
import { testOnPage } from '../../src/form/schema/matches';
import { setPatternEngine } from '../../src/form/schema/patterns';
import { createChecker } from '../../src/form/validation/create-checker';
import { findErrors } from '../../src/form/validation/find-errors';
import { readShared, sharedIsMissing, sharedPath } from '../support/shared';

setPatternEngine(testWithRe2);

/** Why the form may differ from the suite on a group of cases. */
function exemptionOf(file, { schema, description }, form) {
  if (file === 'format.json') return 'format';
  const hasRemoteDialect = schema.$schema?.startsWith('http://localhost');
  if (hasRemoteDialect || form.schema.notes.some(({ kind }) => kind === 'unresolved-reference'))
    return 'remote';
  return /ref overrides any sibling|\$ref prevents a sibling/.test(description) ? 'siblings' : undefined;
}

/** The suite's schema describes one required field, and is a resource of its own so that `#` still means it. */
const asField = (schema) => ({
  type: 'object',
  properties: { field: typeof schema === 'object' ? { $id: 'https://suite.test/root', ...schema } : schema },
  required: ['field'],
});

/** Defaults may be added to an object; all else must be as it was given. */
function holds(sent, given) {
  if (typeof given !== 'object' || given === null) return sent === given;
  if (typeof sent !== 'object' || sent === null || Array.isArray(sent) !== Array.isArray(given)) return false;
  if (Array.isArray(given) && sent.length !== given.length) return false;
  return Object.keys(given).every((key) => Object.hasOwn(sent, key) && holds(sent[key], given[key]));
}

function runSuite(draft) {
  return readdirSync(sharedPath(`json-schema-suite/${draft}`)).flatMap((file) =>
    readShared(`json-schema-suite/${draft}/${file}`).flatMap((group) => {
      const schema = asField(group.schema);
      const bare: any = createForm({ schema });
      const check = createChecker(bare.schema.root);
      return group.tests.map(({ description, data, valid }) => {
        const form = createForm({ schema, prefills: { field: { value: data, locked: false } } });
        const root = form.resolve();
        const refused = findErrors(root, check(root.valueToCheck)).length > 0;
        const sent = payloadOf(form, undefined).field;
        // An invalid value may have been completed, say with the only option of a required field.
        const kept = holds(sent, data) && (valid || holds(data, sent));
        return {
          name: `${file}: ${group.description}: ${description}`,
          valid,
          outcome: refused ? 'refused' : kept ? 'sent' : 'changed',
          results: [
            check({ field: data }).length === 0,
            testOnPage(bare.schema.root, { field: data }) ?? valid,
          ],
          exemption: exemptionOf(file, group, bare),
        };
      });
    }),
  );
}

describe.skipIf(sharedIsMissing('json-schema-suite')).each(['draft7', 'draft2020-12'])(
  'the JSON Schema suite, %s, as pre-fills',
  (draft) => {
    let all;
    const cases = () => (all ??= runSuite(draft));
    const namesWhere = (isWrong) =>
      cases()
        .filter((each) => !each.exemption && isWrong(each))
        .map(({ name }) => name);

    test('no valid value is refused or changed', () => {
      expect(namesWhere(({ valid, outcome }) => valid && outcome !== 'sent')).toEqual([]);
    });

    test('no invalid value is sent as it is', () => {
      expect(namesWhere(({ valid, outcome }) => !valid && outcome === 'sent')).toEqual([]);
    });

    test('the worker and the page give the suite’s result', () => {
      expect(namesWhere(({ valid, results }) => results.includes(!valid))).toEqual([]);
    });

    test('the docs give the counts', () => {
      const count = (valid, outcome?) =>
        cases().filter((each) => each.valid === valid && (!outcome || each.outcome === outcome)).length;
      const row = [draft, count(true), count(true, 'sent'), count(false), count(false, 'refused')].join(
        ' | ',
      );
      expect(readFileSync('docs/form-reference.md', 'utf8').includes(`| ${row} |`), row).toBe(true);
    });
  },
);
