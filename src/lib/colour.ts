export type Rgb = readonly number[];

export type Scheme = 'light' | 'dark';

export const WHITE: Rgb = [255, 255, 255];
export const BLACK: Rgb = [0, 0, 0];

/** WCAG's AA ratio for text. */
export const TEXT_CONTRAST = 4.5;

export function parseHex(colour = ''): Rgb | undefined {
  const digits = /^#((?:[\da-f]{3}){1,2})$/i.exec(colour)?.[1];
  const pairs = digits?.length === 3 ? [...digits].map((digit) => digit + digit) : digits?.match(/../g);
  return pairs?.map((pair) => Number.parseInt(pair, 16));
}

export const toHex = (rgb: Rgb): string =>
  `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`;

function luminance(rgb: Rgb): number {
  const [r = 0, g = 0, b = 0] = rgb
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((part, index) => Math.round(part + ((to[index] ?? 0) - part) * share));

/** White or black. One of the two has AA contrast with any colour. */
export const textColourOn = (background: Rgb): Rgb =>
  contrast(background, WHITE) >= TEXT_CONTRAST ? WHITE : BLACK;

export const schemeOf = (background: Rgb): Scheme => (textColourOn(background) === WHITE ? 'dark' : 'light');

/** The colour, mixed with just enough of `target` to reach this contrast ratio with all the backgrounds. */
export function withContrast(colour: Rgb, backgrounds: Rgb[], ratio: number, target: Rgb): Rgb {
  for (let share = 0; share < 1; share += 0.04) {
    const mixed = mix(colour, target, share);
    if (backgrounds.every((background) => contrast(mixed, background) >= ratio)) return mixed;
  }
  return target;
}
