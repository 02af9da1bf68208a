import { createHash } from 'node:crypto';
import type { Boot } from '../../app/boot';
import { type Appearance, cssUrl, fontFileFamily, rootStyle } from '../../ui/appearance';
import type { Resource } from '../http/resource';

export interface PageContent {
  boot: Boot;
  title?: string;
  /** The `content` of meta tags by name. */
  meta?: Record<string, string | undefined>;
  /** The root element's markup: the only part that is not escaped here. */
  markup?: string;
  /** The page is the return from sign-in, and so preloads the sign-in code. */
  isCallback?: boolean;
}

interface PageTemplate {
  /** The policy's source for the inlined stylesheet. */
  styleHash: string;
  fill(content: PageContent): string;
}

const STYLESHEET = /\s*<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/g;
const FOR_STATIC_HOSTING = /\s*<(link .*config\.json".*|script .*\/prefetch-.*)>/g;
const FAVICON = /(?<=<link rel="icon" href=")[^"]*/;
const TOKEN_FILES = /<template id="token-files">(.*?)<\/template>/s;
const SLOTS = /<html lang="en">|<title>.*<\/title>|<div id="root"><\/div>/g;

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** With `optional`, a font that is late is not used, so the text never moves. */
function fontFace(brand: Appearance): string {
  if (!brand.fontUrl) return '';
  return `@font-face{font-family:${fontFileFamily(brand)};src:${cssUrl(brand.fontUrl)};font-display:optional}`;
}

const fontPreload = ({ fontUrl }: Appearance): string =>
  fontUrl ? `<link rel="preload" as="font" href="${escapeHtml(fontUrl)}" crossorigin>` : '';

/** The built index.html, with its stylesheet inlined so that the first paint needs no second request. */
export function pageTemplate(
  files: Map<string, Resource>,
  basePath: string,
  brand: Appearance,
): PageTemplate {
  const read = (path = ''): string => new TextDecoder().decode(files.get(path)?.identity);
  const built = read('index.html');
  const { theme, tokens } = rootStyle(brand);
  const sheets = [...built.matchAll(STYLESHEET)].map(([, path]) => read(path));
  // A frame sets its own tokens, since its host may take some of these away.
  const style = `${sheets.join('')}:root:not([data-embed]){${tokens}}${fontFace(brand)}`;
  const head = `${fontPreload(brand)}<style>${style}</style>`;
  // A disabled link is not fetched. Without it, Vite would add the sheet again, after those that must override it.
  const html = built
    .replace(FOR_STATIC_HOSTING, '')
    .replace(STYLESHEET, (link) => link.replace(/>$/, ' disabled>'))
    .replace(FAVICON, (href) => escapeHtml(brand.faviconUrl ?? href))
    .replace('<base href="/"', `<base href="${basePath}"`);

  return {
    styleHash: `'sha256-${createHash('sha256').update(style).digest('base64')}'`,
    // In one pass, so that a seller's text is never searched for slots.
    fill: ({ boot, title, meta = {}, markup = '', isCallback }) =>
      html.replace(TOKEN_FILES, isCallback ? '$1' : '').replace(SLOTS, (slot) => {
        if (slot.startsWith('<html'))
          return `<html lang="${escapeHtml(boot.language ?? 'en')}" data-theme="${theme}">`;
        if (slot.startsWith('<div')) {
          return `<div id="root" data-boot="${escapeHtml(JSON.stringify(boot))}">${markup}</div>`;
        }
        return `${title ? `<title>${escapeHtml(title)}</title>` : slot}${metaTags(meta)}${head}`;
      }),
  };
}

function metaTags(meta: Record<string, string | undefined>): string {
  const tag = (name: string, content: string): string =>
    `<meta ${name.startsWith('og:') ? 'property' : 'name'}="${name}" content="${escapeHtml(content)}" />`;
  return Object.entries(meta)
    .map(([name, content]) => (content ? tag(name, content) : ''))
    .join('');
}
