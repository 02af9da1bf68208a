import { embed } from '../../i18n/messages/en/landing';
import { byLanguage, type EmbedMessages, languageOf } from '../../i18n/messages/messages';
import type { Appearance } from './appearance';

const MESSAGES = byLanguage(
  import.meta.glob<EmbedMessages>('../../i18n/messages/*/landing.ts', { import: 'embed', eager: true }),
);

export const hostMessages = (lang = ''): EmbedMessages => MESSAGES.get(languageOf(lang)) ?? embed;

// Styles are set on each element. A host's policy may refuse a style element, and Safari before 16.4 cannot
// construct a style sheet.
const STYLES = {
  stage:
    // Asks a parent that fits its content for the width of the wide layout.
    'display:grid;grid-template-columns:minmax(0,60rem);' +
    'position:relative;place-items:center;border-radius:inherit',
  frame: 'width:100%;border:0;border-radius:inherit',
  link: 'position:absolute',
  marker: 'position:absolute;scroll-margin:1rem',
  colourProbe: 'position:absolute;transition:color 1ms',
  dialog:
    // In place of a media query: --gap is 1rem on a screen wider than 40rem, and 0 on a phone, which is filled.
    '--gap:clamp(0px,(100vw - 40rem)*999,1rem);' +
    'width:64rem;height:max(44rem,100vh - var(--gap)*999);' +
    'max-width:calc(100% - var(--gap)*2);max-height:calc(100% - var(--gap)*2);' +
    'padding:0;border:0;border-radius:min(var(--gap)*999,var(--radius));box-shadow:0 0 0 100vmax #0009;' +
    // A dialog inherits these from the page, even in the top layer.
    'pointer-events:auto;visibility:visible;cursor:auto',
  closer:
    'position:absolute;top:1rem;right:1rem;width:2.5rem;height:2.5rem;padding:0;border:0;border-radius:50%;' +
    'background:linear-gradient(#8883,#8883);background-color:inherit;color:inherit;font:1.5rem/1 system-ui;cursor:pointer',
};

/** What the host's own CSS must be able to override, so it cannot be set on the elements. */
const DEFAULTS = ':host(:not([hidden])){display:block}button{padding:.5em 1em;font:inherit;cursor:pointer}';

/** The stage's colour until the frame covers it, where the host has named none. */
const PLACEHOLDER = '#8881';

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  element.append(...children);
  return element;
}

export interface View {
  root: ShadowRoot;
  opener: HTMLButtonElement;
  /** The host's own label for the opener. */
  slot: HTMLSlotElement;
  defaultLabel: Text;
  dialog: HTMLDialogElement;
  closer: HTMLButtonElement;
  /** Holds the frame. */
  stage: HTMLDivElement;
  /** The fallback for a frame that does not load. */
  link: HTMLAnchorElement;
  /** Laid over the part of the frame that is to be scrolled into view. */
  marker: HTMLSpanElement;
  /** Inherits the page's text colour, and fires `transitionend` when that changes. */
  colourProbe: HTMLSpanElement;
  setAppearance: (appearance: Appearance) => void;
}

/** Uses no markup string and no style element, so that a host's Content-Security-Policy has nothing to refuse. */
export function createView(host: HTMLElement): View {
  const root = host.attachShadow({ mode: 'open' });
  let sheet: CSSStyleSheet | undefined;
  try {
    const defaults = new CSSStyleSheet();
    defaults.replaceSync(DEFAULTS);
    root.adoptedStyleSheets = [defaults];
    sheet = defaults;
  } catch {
    // The opener then looks like the browser's own button.
  }

  const slot = make('slot', '');
  const defaultLabel = new Text();
  const opener = make('button', '', slot, defaultLabel);
  const closer = make('button', STYLES.closer, '×');
  const link = make('a', STYLES.link);
  const marker = make('span', STYLES.marker);
  const colourProbe = make('span', STYLES.colourProbe);
  const stage = make('div', STYLES.stage, link, marker, colourProbe);
  const dialog = make('dialog', STYLES.dialog, closer);
  opener.setAttribute('part', 'button');
  link.target = '_blank';
  link.rel = 'noreferrer';

  function setAppearance({ scheme, background, radius }: Appearance): void {
    for (const { style } of [stage, dialog]) style.colorScheme = scheme ?? '';
    stage.style.background = background ?? PLACEHOLDER;
    dialog.style.background = background === 'transparent' ? '' : (background ?? '');
    dialog.style.setProperty('--radius', radius === undefined ? '1rem' : `${radius}px`);
    colourProbe.hidden = background !== 'transparent';
    link.style.color = background?.startsWith('#') ? 'CanvasText' : 'inherit';
    (sheet?.cssRules[0] as CSSStyleRule | undefined)?.style.setProperty('border-radius', `${radius ?? 0}px`);
  }

  return {
    root,
    slot,
    defaultLabel,
    opener,
    closer,
    link,
    marker,
    colourProbe,
    stage,
    dialog,
    setAppearance,
  };
}

export function createFrame(modal: boolean): HTMLIFrameElement {
  return make('iframe', `${STYLES.frame};height:${modal ? '100%' : '30rem'}`);
}
