import { afterAll, expect, it } from 'vitest';
import { runCli } from '../support/run-cli';
import { tempFolder } from '../support/temp-folder';

const folder = tempFolder();
afterAll(folder.remove);

const SCHEMA = 'properties:\n  size: {type: integer, maximum: 5}\n  password: {type: string}\n';
const schema = folder.write(
  'schema.yaml',
  Buffer.from(`\ufeff${SCHEMA.replaceAll('\n', '\r\n')}`, 'utf16le'),
);

async function lintJson(...args) {
  const { code, stdout } = await runCli('lint', ...args, '--json');
  return { code, ...JSON.parse(stdout) };
}

it('passes with warnings, each with its path and fix', async () => {
  const { code, stdout } = await runCli('lint', schema);
  expect(code).toBe(0);
  expect(stdout).toContain(`warning: ${schema} /properties/password [unmarked-secret]`);
  expect(stdout).toContain('Fix: Set “x-ui.sensitive” to true if it is a secret, or to false if it is not.');
  expect(stdout).toMatch(/0 errors, 1 warning\.\n$/);
});

it('fails on an error', async () => {
  const file = folder.write('values.json', { size: { value: 9, locked: true } });
  const { findings, ...rest } = await lintJson(schema, '--prefills', file);
  expect(rest).toEqual({ code: 1, version: 1, ok: false });
  expect(findings[0]).toEqual({
    severity: 'error',
    kind: 'rejected-prefill',
    source: 'prefills',
    file,
    path: '/size',
    message: 'The schema rejects this pre-fill.',
    fix: 'Enter 5 or less.',
  });
});

const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n');

it.each([
  [/needs a schema file/, []],
  [/Unknown option '--strict'/, [schema, '--strict']],
  [/gone\.json: There is no such file/, [schema, '--prefills', `${folder.path}/gone.json`]],
  [/is a folder/, [folder.path]],
  [/broken\.json: Line 3: /, [folder.write('broken.json', '{\n"type": "object",\n"properties": ]\n}')]],
  [/aliases here expand/, [folder.write('aliases.yaml', `a0: &a0 x\n${aliases}`)]],
  [/limit is 8 MB/, [folder.write('large.json', { title: 'x'.repeat(9 << 20) })]],
])('says %s, also as JSON', async (message, args) => {
  const { code, stdout, stderr } = await runCli('lint', ...args, '--json');
  expect(code).toBe(1);
  expect(stderr).toMatch(message);
  expect(JSON.parse(stdout)).toEqual({ version: 1, ok: false, error: stderr.trim(), findings: [] });
});

it('stops a runaway pattern and still runs the other checks', async () => {
  const properties = { name: { type: 'string', pattern: '^(?=(a+)+$)' }, size: { type: 'integer' } };
  const values = folder.write('runaway-values.json', { name: `${'a'.repeat(60)}!`, size: 'big' });
  const { findings } = await lintJson(folder.write('runaway.json', { properties }), '--prefills', values);
  expect(findings.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    'rejected-prefill /size',
    'slow-pattern /name',
  ]);
});

it('writes a long report whole to a pipe, with no control character from the schema', async () => {
  const fields = Array.from({ length: 2000 }, (_, n) => [`\u001b[2J${n}`, { type: 'integer', default: 'x' }]);
  const { code, stdout } = await runCli(
    'lint',
    folder.write('long.json', { properties: Object.fromEntries(fields) }),
  );
  expect(code).toBe(1);
  expect(stdout.match(/^error: /gm)).toHaveLength(2000);
  expect(stdout).toMatch(/2000 errors, 0 warnings\.\n$/);
  expect(stdout).not.toContain('\u001b');
});
