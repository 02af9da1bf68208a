import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const BASE = ['api', 'config', 'i18n', 'ui', 'lib'];
const FEATURES = ['offer', 'order', 'preview', 'embed'];

/** What each folder may import besides itself. A folder that is not listed may import nothing, and nothing may import it. */
const MAY_IMPORT = {
  cli: ['sandbox', 'server', 'preview', 'form', ...BASE, 'node'],
  tooling: ['cli', 'sandbox', 'server', 'config', 'lib', 'node'],
  sandbox: ['server', 'form', ...BASE, 'node'],
  server: ['app', 'offer', 'form', ...BASE, 'node'],
  app: [...FEATURES, 'form', 'auth', ...BASE, 'react'],
  offer: ['auth', ...BASE, 'react'],
  order: ['offer', 'form', 'auth', ...BASE, 'react'],
  preview: ['form', ...BASE, 'react'],
  embed: ['auth', ...BASE, 'react'],
  auth: [...BASE, 'react'],

  // `form` is the files directly in it: the only way in from outside.
  form: [
    ...inForm('page theme store lint validation files model secrets schema'),
    'i18n',
    'ui',
    'lib',
    'react',
  ],
  'form/page': [...inForm('theme store validation files model secrets schema'), 'i18n', 'ui', 'lib', 'react'],
  'form/theme': [...inForm('store validation files model secrets schema'), 'i18n', 'ui', 'lib', 'react'],
  'form/store': [...inForm('validation files model secrets schema'), 'lib', 'react'],
  'form/lint': [...inForm('validation files model secrets schema'), 'lib'],
  'form/validation': [...inForm('model secrets schema'), 'lib'],
  'form/files': [...inForm('model secrets schema'), 'lib'],
  'form/model': [...inForm('secrets schema'), 'lib'],
  'form/secrets': ['form/schema', 'lib'],
  'form/schema': ['lib'],

  api: ['lib'],
  config: ['lib'],
  ui: ['i18n', 'lib', 'react'],
  i18n: ['lib', 'react'],
  lib: ['react'],
};

function inForm(names) {
  return names.split(' ').map((name) => `form/${name}`);
}

const SRC = join(import.meta.dirname, '../src');
const files = readdirSync(SRC, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => /\.(tsx?|js|css)$/.test(file));

const SPECIFIER = /(?:\bfrom |\bimport[ (]|\bnew URL\()['"]([^'"?\n]+)/g;

/** A file in src/, `node`, `react`, or nothing for any other package. */
function resolve(specifier, from) {
  if (specifier.startsWith('node:')) return 'node';
  if (/^react($|-|\/)/.test(specifier)) return 'react';
  if (!specifier.startsWith('.')) return [];
  const path = posix.join(posix.dirname(from), specifier);
  return ['', '.ts', '.tsx', '/index.ts'].map((end) => path + end).find((file) => files.includes(file)) ?? [];
}

const imports = files.flatMap((from) =>
  [...readFileSync(join(SRC, from), 'utf8').matchAll(SPECIFIER)]
    .flatMap(([, specifier]) => resolve(specifier, from))
    .map((to) => [from, to]),
);

const folderOf = (file) => file.match(/^form\/[^/]+(?=\/)|^[^/]+/)[0];

/** Each circle among these `[from, to]` pairs, as text. */
function circles(pairs) {
  const found = [];
  const done = new Set();
  function visit(node, path) {
    if (path.includes(node)) found.push([...path.slice(path.indexOf(node)), node].join(' -> '));
    if (path.includes(node) || done.has(node)) return;
    for (const next of new Set(pairs.filter(([from]) => from === node).map(([, to]) => to)))
      visit(next, [...path, node]);
    done.add(node);
  }
  for (const [from] of pairs) visit(from, []);
  return found;
}

test('each folder imports only what it may', () => {
  const isAllowed = ([from, to]) => from === to || MAY_IMPORT[from]?.includes(to);
  expect(imports).toContainEqual(['app/main.tsx', 'app/app.tsx']);
  expect(imports.filter((pair) => !isAllowed(pair.map(folderOf))).map((pair) => pair.join(' -> '))).toEqual(
    [],
  );
});

test('no files import each other in a circle', () => {
  expect(circles(imports)).toEqual([]);
});

test('no folders side by side import each other in a circle', () => {
  const siblings = imports.flatMap((pair) => {
    const [from, to] = pair.map((file) => file.split('/').slice(0, -1));
    const depth = from.findIndex((name, index) => name !== to[index]) + 1;
    return depth > 0 && depth <= to.length ? [[from, to].map((path) => path.slice(0, depth).join('/'))] : [];
  });
  expect(circles(siblings)).toEqual([]);
});
