import { embed as de } from '../../i18n/messages/de/embed';
import { embed as en } from '../../i18n/messages/en/embed';
import { embed as es } from '../../i18n/messages/es/embed';
import { embed as fr } from '../../i18n/messages/fr/embed';
import css from './element.css?inline';

const WORDS: Record<string, typeof en> = { en, de, fr, es };

export const hostWords = (lang = ''): typeof en => WORDS[lang.slice(0, 2).toLowerCase()] ?? en;

const make = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] => {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
};

interface View {
  root: ShadowRoot;
  opener: HTMLButtonElement;
  /** The host's own label for the opener. */
  slot: HTMLSlotElement;
  defaultLabel: Text;
  dialog: HTMLDialogElement;
  closer: HTMLButtonElement;
  /** Holds the frame. */
  stage: HTMLDivElement;
  /** Stands in for a frame that does not load. */
  link: HTMLAnchorElement;
  /** Laid over the part of the frame that is to be scrolled into view. */
  marker: HTMLSpanElement;
}

/** Uses no markup string and no style element, so that a host's Content-Security-Policy has nothing to refuse. */
export function createView(host: HTMLElement): View {
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];

  const slot = make('slot');
  const defaultLabel = new Text();
  const opener = make('button', slot, defaultLabel);
  const closer = make('button', '×');
  const link = make('a');
  const marker = make('span');
  opener.setAttribute('part', 'button');
  link.target = '_blank';
  link.rel = 'noreferrer';
  return {
    root,
    slot,
    defaultLabel,
    opener,
    closer,
    link,
    marker,
    stage: make('div', link, marker),
    dialog: make('dialog', closer),
  };
}
