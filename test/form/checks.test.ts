import { describe, expect, test, vi } from 'vitest';
import { chooseBranch, typeText } from '../../src/form/model/changes';
import { testWithRe2 } from '../../src/form/schema/linear-patterns';
import { normaliseSchema } from '../../src/form/schema/normalise-schema';
import { setPatternEngine } from '../../src/form/schema/patterns';
import { createChecker } from '../../src/form/validation/create-checker';
import { createValidator } from '../../src/form/validation/create-validator';
import { findErrors } from '../../src/form/validation/find-errors';
import { InProcessWorker } from '../support/in-process-worker';
import { fillForm, object } from './support/fill-form';

setPatternEngine(testWithRe2);

const text = { type: 'string' };
const main = { ...text, default: 'main' };
const checkerFor = (schema, skipSlowChecks?) =>
  createChecker((normaliseSchema(schema) as any).root, skipSlowChecks);
const errorsOf = (form) =>
  findErrors(form.field(''), createChecker(form.form.schema.root)(form.field('').valueToCheck));

describe('a default that would make valid answers invalid', () => {
  const source = (rule) =>
    object({ branch: main, tag: text, depth: { type: 'integer', default: 1 }, repo: text }, rule);
  const either = [{ required: ['branch'] }, { required: ['tag'] }];

  test.each([
    ['oneOf', { oneOf: either }],
    [
      'oneOf with types',
      { oneOf: either.map((each) => ({ ...each, properties: { branch: text, tag: text } })) },
    ],
    ['oneOf behind allOf', { allOf: [{ oneOf: either }] }],
    ['not', { not: { required: ['branch', 'tag'] } }],
    ['not under if', { if: { required: ['tag'] }, then: { not: { required: ['branch'] } } }],
    ['dependentRequired', { dependentRequired: { branch: ['repo'] } }],
    ['dependentSchemas', { dependentSchemas: { branch: { required: ['repo'] } } }],
    ['propertyNames', { propertyNames: { maxLength: 5 } }],
    ['additionalProperties', { allOf: [object({ tag: {}, depth: {} }, { additionalProperties: false })] }],
  ])('is left out for %s, and the others stay', (_name, rule) => {
    const nested = fillForm({ schema: object({ git: source(rule) }), prefills: { git: { tag: 'v1' } } });
    expect([nested.payload(), errorsOf(nested)]).toEqual([{ git: { tag: 'v1', depth: 1 } }, []]);
    const typed = fillForm({ schema: source(rule) });
    typed.change('/.tag', typeText('v1'));
    expect([typed.payload(), errorsOf(typed)]).toEqual([{ tag: 'v1', depth: 1 }, []]);
  });

  test('is left out as far as maxProperties demands', () => {
    const form = fillForm({ schema: source({ maxProperties: 2 }), prefills: { tag: 'v1' } });
    expect(form.payload()).toEqual({ tag: 'v1', branch: 'main' });
  });

  test('is left out while another answer is still missing, and comes back when it fits', () => {
    const form = fillForm({ schema: source({ oneOf: either, required: ['repo'] }) });
    form.change('/.tag', typeText('v1'));
    expect(errorsOf(form).map(({ id }) => id)).toEqual(['/.repo']);
    form.change('/.tag', typeText(''));
    expect(form.payload()).toEqual({ branch: 'main', depth: 1 });
  });

  test('is left out for a rule further up, and when the draft repeats it', () => {
    const rule = { not: { required: ['image'], properties: { git: { required: ['branch'] } } } };
    const form = fillForm({
      schema: object({ image: text, git: source({ default: {} }) }, rule),
      draftValues: { git: { branch: 'main', depth: 1 } },
    });
    form.change('/.image', typeText('nginx'));
    expect(form.payload()).toEqual({ image: 'nginx', git: { depth: 1 } });
  });

  test('of several that exclude each other, the first stays', () => {
    const schema = object(
      { a: main, b: main, c: main },
      { oneOf: [...'abc'].map((key) => ({ required: [key] })) },
    );
    expect(fillForm({ schema }).payload()).toEqual({ a: 'main' });
  });

  test('stays if its value is what asks for more, since the package would apply it', () => {
    const anyOf = [{ properties: { tls: { const: false } } }, { required: ['cert'] }];
    const form = fillForm({
      schema: object({ tls: { type: 'boolean', default: true }, cert: text }, { anyOf }),
    });
    expect(form.payload()).toEqual({ tls: true });
    expect(errorsOf(form)).toHaveLength(1);
  });

  test('stays in a chosen branch that is not yet filled in', () => {
    const oneOf = [
      object({ url: text }, { additionalProperties: false }),
      object({ host: text, branch: main }, { required: ['host'] }),
    ];
    const form = fillForm({ schema: object({ db: { oneOf } }) });
    form.change('/.db', chooseBranch(form.field('/.db'), 0, 1));
    expect(form.payload()).toEqual({ db: { branch: 'main' } });
  });
});

test.each([
  [0.01, [894784.94, 19.99, 0.07, 1e12 + 0.01, 0], [0.011, 894784.945, 1e-11]],
  [0.1, [0.3, 0.1 + 0.2, -4.7], [0.35]],
  [2, [2 ** 53 - 2], [2 ** 53 - 1]],
])('multipleOf %d', (multipleOf, valid, invalid) => {
  const check = checkerFor({ multipleOf });
  expect([...valid, ...invalid].filter((value) => check(value).length === 0)).toEqual(valid);
});

test('$recursiveRef goes to the outermost recursive anchor', () => {
  const tree = { $id: 'tree', $recursiveAnchor: true, properties: { child: { $recursiveRef: '#' } } };
  const named = {
    $id: 'named',
    $recursiveAnchor: true,
    $ref: 'tree',
    properties: { name: text },
    unevaluatedProperties: false,
  };
  const check = checkerFor({
    properties: { named: { $ref: 'named' }, plain: { $ref: 'tree' } },
    $defs: { tree, named },
  });
  expect(check({ named: { child: { name: 'a' } }, plain: { child: { name: 1 } } })).toEqual([]);
  expect(check({ named: { child: { name: 1 } } })).toMatchObject([{ path: ['named', 'child', 'name'] }]);
});

describe('the work of a check', () => {
  test('Ajv compiles no more for fields with distinct bounds than for one', () => {
    const compiles = (count) => {
      const keys = Array.from({ length: count }, (_, n) => n);
      const check = checkerFor(
        object(Object.fromEntries(keys.map((n) => [n, { type: 'integer', maximum: n }]))),
      );
      const spy = vi.spyOn(globalThis, 'Function');
      expect(check(Object.fromEntries(keys.map((n) => [n, 1])))).toMatchObject([{ path: ['0'], limit: 0 }]);
      const { length } = spy.mock.calls;
      spy.mockRestore();
      return length;
    };
    expect(compiles(1)).toBeGreaterThan(0);
    expect(compiles(2000)).toBe(compiles(1));
  });

  test('uniqueItems reads each row once, whatever the order of its keys', () => {
    let reads = 0;
    const row = (n) =>
      Object.defineProperty({ port: 1 }, 'name', { enumerable: true, get: () => ++reads && n });
    const rows = [...Array.from({ length: 500 }, (_, n) => row(n)), { name: 7, port: 1 }];
    expect(checkerFor({ uniqueItems: true })(rows)).toMatchObject([{ conflictingKeys: ['500'] }]);
    expect(reads).toBe(500);
  });
});

describe('after a timeout', () => {
  test.each([
    ['not', { not: { pattern: '^(?=admin)' } }],
    ['not on a format', { not: { format: 'email' } }],
    ['if', { if: { pattern: '^(?=admin)' }, then: { minLength: 9 } }],
    ['oneOf', { oneOf: [{ format: 'ipv4' }, { pattern: '^(?=a)' }] }],
  ])('a skipped check refuses nothing under %s', (_name, schema) => {
    expect([checkerFor(schema)('ada'), checkerFor(schema, true)('ada')]).toEqual([[], []]);
  });

  test('a worker that never answers is given up, and is not waited for again', async () => {
    vi.useFakeTimers();
    const started = [];
    vi.stubGlobal(
      'Worker',
      class extends InProcessWorker {
        constructor(url) {
          super(url);
          started.push(String(url).match(/[\w-]+\.worker/)[0]);
        }
        override postMessage() {}
      },
    );
    const validator = createValidator(object({ a: { pattern: '^a' } }));
    const first = validator.check({}, []);
    await vi.runAllTimersAsync();
    expect([await first, await validator.check({}, [])]).toEqual([undefined, undefined]);
    expect(started).toEqual(['validation.worker', 'linear-validation.worker']);
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
});
