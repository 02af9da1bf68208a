import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assetNames } from '../support/built-assets';
import { tooNewInScript, tooNewInStylesheet } from './too-new';

/** What libraries name without needing it. Our own source may use none of these. */
const IN_LIBRARIES = {
  'React tests for it first': ['navigation', 'navigator.connection'],
  'React calls it for <ViewTransition>, which we do not use': ['.startViewTransition'],
  'RJSF calls it in Form.submit(), which we do not use': ['.requestSubmit'],
  'oauth4webapi tests for it first': [
    '.toBase64',
    'Error.captureStackTrace',
    'URL.parse',
    'Uint8Array.fromBase64',
  ],
};

/** Where our own source tests for an API first. */
const IN_SOURCE = {
  'src/embed/host/create-view.ts': ['new CSSStyleSheet'],
  'src/embed/host/control-dialog.ts': ['.moveBefore'],
};

/** What a page works without, by what its absence costs. */
const IN_STYLESHEETS = {
  'a plainer layout': [
    ':has',
    '@container',
    'container',
    'container-type',
    'scrollbar-width',
    'overscroll-behavior',
  ],
  'nothing in a grid, where we use it': ['place-items'],
  'a slower long list': [
    'content-visibility',
    'contain-intrinsic-block-size',
    'overflow-anchor',
    'overflow-clip-margin',
  ],
  'a plainer printout': ['@page', 'break-after'],
  'nothing that a touch screen has': ['cursor', 'resize'],
  'nothing outside high-contrast mode': ['forced-color-adjust'],
};

const read = (file) => readFileSync(file, 'utf8');

function unexcused(files, find, excuses) {
  expect(files).not.toEqual([]);
  return files.flatMap((file) =>
    find(read(file), file)
      .filter((name) => !excuses(file).includes(name.split(': ')[0]))
      .map((name) => `${file}: ${name}`),
  );
}

const built = (ending) =>
  assetNames()
    .filter((name) => name.endsWith(ending))
    .map((name) => `dist/client/assets/${name}`);

test('our browser code uses no API that the floor lacks', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !/^(cli|sandbox|server|tooling)\b/.test(file))
    .map((file) => `src/${file}`);
  const find = (code, file) => tooNewInScript(code, file.split('.').at(-1));
  expect(unexcused(files, find, (file) => IN_SOURCE[file] ?? [])).toEqual([]);
});

test('nor do the built scripts, libraries included', () => {
  const files = [...built('.js'), 'dist/client/embed.js'];
  const excuses = [...Object.values(IN_LIBRARIES), ...Object.values(IN_SOURCE)].flat();
  expect(
    unexcused(
      files,
      (code) => tooNewInScript(code),
      () => excuses,
    ),
  ).toEqual([]);
});

test('the built stylesheets need nothing that the floor lacks', () => {
  expect(unexcused(built('.css'), tooNewInStylesheet, () => Object.values(IN_STYLESHEETS).flat())).toEqual(
    [],
  );
});

test.each([
  ['URL.canParse(a)', 'URL.canParse'],
  ['try { fetch(a, { signal: AbortSignal.timeout(1) }) } catch {}', 'AbortSignal.timeout'],
  ['Object.groupBy(a, b)', 'Object.groupBy'],
  ['a.toSorted()', '.toSorted'],
  ['a.with(0, 1)', '.with'],
  ['a.union(b)', '.union'],
  ['a.ariaLabel = b', '.ariaLabel'],
  ['a.inert = true', '.inert'],
  ['window.requestIdleCallback(a)', 'requestIdleCallback'],
  ['new Intl.Segmenter()', 'Intl.Segmenter'],
  ['new CSSStyleSheet()', 'new CSSStyleSheet'],
  ['/(?<!a)b/.test(c)', 'regex lookbehind'],
  ['RegExp(`(?<=a)b`)', 'regex lookbehind'],
  ['a.querySelector(`p:has(b)`)', ':has'],
])('the check finds %s', (code, name) => expect(tooNewInScript(code)).toEqual([name]));

test.each([
  ['a{color:color-mix(in srgb,red,blue)}', 'color-mix()'],
  ['a{--b:light-dark(red,blue)}', 'light-dark()'],
  ['a{height:100dvh}', 'dvh'],
  ['a{overflow:clip}', 'overflow: clip'],
  ['a{& b{top:0}}', 'nesting'],
  ['@media (width>=1px){a{top:0}}', 'media range'],
])('the check finds %s', (css, name) => expect(tooNewInStylesheet(css)).toEqual([name]));

test('the check passes what the floor has', () => {
  expect(tooNewInScript('Object.hasOwn(a, b); a.at(-1); a.showModal(); structuredClone(a)')).toEqual([]);
  expect(tooNewInStylesheet('a:focus-visible{height:100vh;height:100dvh;inset:0}')).toEqual([]);
});
