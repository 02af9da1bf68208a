import { expect, test } from 'vitest';
import { cssUrl, rootStyle } from '../../src/ui/appearance';

const fontUrl = 'https://example.com/font.woff2';

test.each([
  [{ font: 'Georgia, serif' }, '"Georgia",serif'],
  [
    { font: ` 'Source Sans 3' ,"Open Sans",Times New Roman` },
    '"Source Sans 3","Open Sans","Times New Roman"',
  ],
  [{ font: '-apple-system, ui-rounded, ヒラギノ角ゴ' }, '-apple-system,ui-rounded,"ヒラギノ角ゴ"'],
  [{ font: 'Inter, serif', fontUrl }, '"Inter",serif'],
  [{ font: 'serif', fontUrl }, '"Brand font",serif'],
  [{ fontUrl }, '"Brand font"'],
])('%j sets the families %s before the system font', (appearance, families) => {
  expect(rootStyle(appearance).tokens).toBe(`--font:${families},var(--font-system)`);
});

test.each([
  'red;}body{',
  'a; color: red',
  '"a',
  `"a'`,
  '"a\\"',
  'a,,b',
  'url(https://example.com)',
  'var(--font)',
  '</style>',
  'a\nb',
  'inherit',
  '',
])('%j sets no token', (value) => {
  expect(rootStyle({ font: value, accent: value, background: value }).tokens).toBe('');
});

test('a radius of 0 is a value', () => {
  expect(rootStyle({ radius: 0 }).tokens).toBe('--radius:0px');
});

test("a font's address cannot end its string or its style element", () => {
  expect(cssUrl('https://example.com/a")</style>?b=\\')).toBe(
    'url("https://example.com/a%22)%3C/style%3E?b=%5C")',
  );
});
