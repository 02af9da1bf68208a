import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { parseOfferFile } from '../../src/sandbox/offer-files/parse-offer-file';
import { startSandbox } from '../../src/sandbox/start-sandbox';
import { configOnly, testSandbox } from './support/test-sandbox';

const YAML = `# An offer
product_name: Café
input_schema:
  properties:
    tag: &text { type: string }
    country: *text
    image: { properties: { tags: { items: *text } } }
    seats: { type: integer }
field_values:
  tag: { value: 1.10, locked: true }
  country: no
  image: { tags: [007, true] }
  seats: { value: 3 }
`;

describe('an offer file', () => {
  const utf16 = Buffer.from(`\uFEFF${YAML}`, 'utf16le');

  test.each([
    ['plain', Buffer.from(YAML)],
    ['with a mark, CRLF and ---', Buffer.from(`\uFEFF---\n${YAML}`.replaceAll('\n', '\r\n'))],
    ['in UTF-16', utf16],
    ['in big-endian UTF-16', Buffer.from(utf16).swap16()],
  ])('%s is read with its text as written', (_, bytes) => {
    expect(parseOfferFile(bytes, 'yaml')).toMatchObject({
      terms: {
        product_name: 'Café',
        field_values: {
          tag: { value: '1.10' },
          country: 'no',
          image: { tags: ['007', 'true'] },
          seats: { value: 3 },
        },
      },
    });
  });

  const bomb = Array.from({ length: 9 }, (_, n) => `  k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]\n`).join(
    '',
  );

  test.each([
    ['yaml', 'product_name: A\nprice:\n  currency: gbp\n', 3, 'price.currency must be one of'],
    ['yaml', 'product_name: A\n\nmax_use: 2\n', 3, 'max_use is not a known key'],
    ['yaml', 'product_name: A\nallowed_emails:\n  - a@example.com\n  - b\n', 4, 'allowed_emails.1'],
    ['yaml', 'product_name: A\nexpires_at: 01/02/2030\n', 2, 'must be Unix seconds or a date'],
    ['yaml', 'product_name: A\nexpires_at: 2030-02-31\n', 2, 'must be Unix seconds or a date'],
    ['yaml', 'product_name: A\nversion: 2\n', 2, 'version must be 1'],
    ['yaml', 'product_name: A\nproduct_name: B\n', 2, 'appears twice'],
    ['yaml', 'product_name: A\n---\nproduct_name: B\n', 2, 'one offer'],
    ['yaml', 'product_name: A\nprice:\n\tcurrency: eur\n', 3, 'not tabs'],
    ['yaml', 'product_name: A\nnotes: *nothing\n', 2, 'alias'],
    ['yaml', 'product_name: A\nfield_values: &a\n  b: *a\n', 3, 'alias'],
    ['yaml', `product_name: A\nfield_values:\n  k0: &k0 x\n${bomb}`, 9, 'alias'],
    ['yaml', Buffer.from('tier: a\nproduct_name: Café', 'latin1'), 2, 'Save the file as UTF-8'],
    ['yaml', '', 1, 'The file is empty'],
    ['yaml', '- product_name: A', 1, 'Expected an object'],
    ['yaml', 'tier: a\nproduct_name:A\nnotes: b', 2, 'no plain space after it'],
    ['json', '{\n"product_name": "A"\n"tier": "b"\n}', 3, 'not valid JSON'],
    ['json', '{\n"product_name": "A",\n"tier": b\n}', 3, 'straight double quotes'],
    ['json', '{\n\t"product_name": "A",\n\t"tier": 1\n}', 3, 'tier must be text'],
  ] as const)('bad %s %j is named with its line', (format, text, line, words) => {
    expect((parseOfferFile(Buffer.from(text), format) as any).problems[0]).toEqual({
      line,
      message: expect.stringContaining(words),
    });
  });
});

describe('a folder of offers', () => {
  const folder = mkdtempSync(join(tmpdir(), 'offers-'));
  const save = (name, text) => writeFileSync(join(folder, name), text);
  save('cafe.yaml', YAML);
  save('broken.json', '{\n  "product_name": 1\n}');
  save('readme.md', 'Not an offer.');
  const sandbox = testSandbox(() => ({ offersDir: folder }));
  afterAll(() => rmSync(folder, { recursive: true }));

  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const nameOf = async (short_hash) => (await sandbox.as().resolve({ short_hash })).body.product_name;
  const printed = () => sandbox.lines.join('\n');

  test('serves the good files and names the bad one', async () => {
    const short_hash = printed().match(/cafe\.yaml +\S+\/i\/(\w+)/)![1];
    const { body } = await (await sandbox.customer()).resolve({ short_hash });
    expect(body.field_values).toMatchObject({
      tag: { value: '1.10', locked: true },
      seats: { value: 3, locked: false },
    });
    const problem = 'broken.json, line 2: product_name must be text.';
    expect(printed()).toContain(problem);
    expect(await (await fetch(sandbox.url)).text()).toContain(problem);
  });

  test('follows a file as it is added, broken, mended, copied and removed', async () => {
    save('a.yml', 'short_hash: mine\nproduct_name: One');
    await soon(() => nameOf('mine')).toBe('One');
    save('a.yml', 'short_hash: mine\nproduct_name: [');
    await soon(printed).toContain('a.yml, line 2');
    expect(await nameOf('mine')).toBe('One');
    save('a.yml', 'short_hash: mine\nproduct_name: Two');
    await soon(() => nameOf('mine')).toBe('Two');
    save('b.yml', 'product_name: Copy\nshort_hash: mine');
    await soon(printed).toContain('b.yml, line 2: short_hash mine already belongs to another offer.');
    rmSync(join(folder, 'a.yml'));
    await soon(() => nameOf('mine')).toBe('Copy');
    rmSync(join(folder, 'b.yml'));
    await soon(() => nameOf('mine')).toBeUndefined();
  });

  test('must exist', async () => {
    const options = { port: 0, wizard: configOnly, offersDir: join(folder, 'none') };
    await expect(startSandbox(options)).rejects.toThrow('is not a folder');
  });
});
