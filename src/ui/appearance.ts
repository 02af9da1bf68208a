import { parseHex, schemeOf, toHex } from '../lib/colour';
import { parseFontFamilies } from '../lib/font-family';
import { withTimeout } from '../lib/time';
import { accentPalette, backgroundPalette } from './palette';

export interface Appearance {
  theme?: 'light' | 'dark' | 'auto';
  accent?: string;
  background?: string;
  font?: string;
  fontUrl?: string;
  faviconUrl?: string;
  radius?: number;
}

interface RootStyle {
  /** The root element's `data-theme`. */
  theme: string;
  /** CSS declarations of design tokens. */
  tokens: string;
}

const FONT_WAIT_MS = 500;

/** The file at `fontUrl` is the first family of `font`. If that names none, the file gets a family of its own. */
export function fontFileFamily({ font }: Appearance): string {
  const first = parseFontFamilies(font)?.[0];
  return first?.startsWith('"') ? first : '"Brand font"';
}

export const cssUrl = (url: string): string =>
  `url("${new URL(url).href.replace(/["\\<]/g, encodeURIComponent)}")`;

/** Every value is parsed and written anew, so none of the caller's text reaches the CSS. */
export function rootStyle(appearance: Appearance): RootStyle {
  const { theme = 'auto', font, fontUrl, radius } = appearance;
  const accent = parseHex(appearance.accent);
  const background = parseHex(appearance.background);
  const palette = background ? backgroundPalette(background, accent) : accent && accentPalette(accent);
  const tokens = Object.entries(palette ?? {}).map(([name, colour]) => `--${name}:${toHex(colour)}`);
  const families = new Set([
    ...(fontUrl ? [fontFileFamily(appearance)] : []),
    ...(parseFontFamilies(font) ?? []),
  ]);
  if (families.size > 0) tokens.push(`--font:${[...families]},var(--font-system)`);
  if (radius !== undefined) tokens.push(`--radius:${radius}px`);
  return { theme: background ? schemeOf(background) : theme, tokens: tokens.join(';') };
}

export function setRootStyle(appearance: Appearance): void {
  const { dataset, style } = document.documentElement;
  const { theme, tokens } = rootStyle(appearance);
  dataset.theme = theme;
  style.cssText = tokens;
}

/** Call it before the first render. A font that is late is not used, because swapping it in would move the text. */
export async function loadFontFile(brand: Appearance): Promise<void> {
  if (!brand.fontUrl) return;
  const face = new FontFace(fontFileFamily(brand).slice(1, -1), cssUrl(brand.fontUrl));
  const loading = face
    .load()
    .catch(() => console.warn('brand.fontUrl did not load. Check its CORS header and the font-src policy.'));
  if (await withTimeout(FONT_WAIT_MS, loading)) document.fonts.add(face);
}

/** Brands a page of its own. A pre-rendered one has all of this already. */
export async function applyBrand(brand: Appearance): Promise<void> {
  setRootStyle(brand);
  if (brand.faviconUrl) document.querySelector('link[rel=icon]')?.setAttribute('href', brand.faviconUrl);
  await loadFontFile(brand);
}
