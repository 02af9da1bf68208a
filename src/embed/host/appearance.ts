import { BLACK, parseHex, type Rgb, type Scheme, schemeOf, toHex } from '../../lib/colour';
import type { OfferWizardElement } from './public-types';

/** The element's attributes, parsed. What is absent or invalid is left to the wizard's config. */
export interface Appearance {
  scheme: Scheme | undefined;
  /** A hex colour, or `transparent`. */
  background: string | undefined;
  /** The page's colour, from which a transparent wizard derives its own. */
  backdrop?: string;
  radius: number | undefined;
}

/** As for `brand.radius`, whose schema is too large to import here. */
const MAX_RADIUS = 32;

/** A computed colour can be in any colour space, so a canvas converts it. Undefined if it is mostly transparent. */
function toRgb(colour: string): Rgb | undefined {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return undefined;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
  return alpha > 127 ? [red, green, blue] : undefined;
}

/** For a page whose background is an image or the canvas. Mid-grey text is taken to be on a light one. */
function schemeByText(element: Element): Scheme {
  const text = toRgb(getComputedStyle(element).color) ?? BLACK;
  return Math.max(...text) + Math.min(...text) > 340 ? 'dark' : 'light';
}

function pageBackground(element: Element | null): Rgb | undefined {
  if (!element) return undefined;
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  return (
    toRgb(backgroundColor) ?? (backgroundImage === 'none' ? pageBackground(element.parentElement) : undefined)
  );
}

export function readAppearance(element: OfferWizardElement, modal: boolean): Appearance {
  const pixels = Number(/^([\d.]+)(px)?$/.exec(element.radius?.trim() ?? '')?.[1]);
  const radius = pixels <= MAX_RADIUS ? pixels : undefined;
  const theme = element.theme === 'light' || element.theme === 'dark' ? element.theme : undefined;
  const background = element.background?.trim();
  const colour = parseHex(background);
  if (colour) return { scheme: schemeOf(colour), background: toHex(colour), radius };
  if (background !== 'transparent') return { scheme: theme, background: undefined, radius };

  // A frame is transparent only if it and its document have the same scheme, so that is settled here for both.
  const behind = pageBackground(element);
  const scheme = theme ?? (behind ? schemeOf(behind) : schemeByText(element));
  const backdrop = behind && schemeOf(behind) === scheme ? toHex(behind) : undefined;
  // The page must not show through a dialog, which takes the page's colour instead.
  return { scheme, background: (modal && backdrop) || background, backdrop, radius };
}
