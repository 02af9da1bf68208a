import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);
const readFace = (weight) =>
  readFileSync(resolve(`@fontsource/dejavu-sans/files/dejavu-sans-latin-${weight}-normal.woff2`), 'base64');

/**
 * Sets every later page of a context, or of one tab, in DejaVu Sans, the widest of the common system fonts.
 * A font made from bytes and a constructed style sheet are both outside the page's policy.
 */
export function applyWideFont(target) {
  return target.addInitScript(
    (faces) => {
      for (const [weight, base64] of Object.entries(faces)) {
        document.fonts.add(new FontFace('Wide', (Uint8Array as any).fromBase64(base64), { weight }));
      }
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(':root, body { --font: Wide !important; font-family: Wide !important }');
      document.adoptedStyleSheets.push(sheet);
    },
    { 400: readFace(400), 700: readFace(700) },
  );
}
