// Derives colour tokens from a brand's accent and background. tokens.css has the values for a page without them.
import {
  BLACK,
  contrast,
  mix,
  type Rgb,
  schemeOf,
  TEXT_CONTRAST,
  textColourOn,
  WHITE,
  withContrast,
} from '../lib/colour';

type Palette = Record<string, Rgb>;

const CONTROL_CONTRAST = 3;
const STRONG_CONTRAST = 7;

/** Each scheme's colours in tokens.css. `tinted` is the hardest of its backgrounds to read on. */
const DEFAULTS = {
  light: {
    surface: WHITE,
    tinted: [232, 234, 240],
    accent: [36, 81, 214],
    tones: { danger: [187, 37, 50], warning: [133, 82, 0], success: [20, 113, 61] },
  },
  dark: {
    surface: [20, 23, 29],
    tinted: [46, 46, 52],
    accent: [143, 171, 255],
    tones: { danger: [255, 148, 155], warning: [240, 191, 107], success: [111, 212, 154] },
  },
};

/** A white button on a white page would not look like one. */
const buttonFill = (accent: Rgb, background: Rgb, ratio: number): Rgb =>
  withContrast(accent, [background], ratio, textColourOn(background));

/** The accent's tokens for both schemes, on their default backgrounds. */
export function accentPalette(accent: Rgb): Palette {
  return Object.fromEntries(
    Object.entries(DEFAULTS).flatMap(([scheme, { surface, tinted }]) => {
      const fill = buttonFill(accent, tinted, 1.15);
      return [
        [`accent-${scheme}`, fill],
        [`on-accent-${scheme}`, textColourOn(fill)],
        [`accent-soft-${scheme}`, mix(surface, fill, 0.07)],
        [`accent-text-${scheme}`, withContrast(accent, [tinted], TEXT_CONTRAST, textColourOn(tinted))],
      ];
    }),
  );
}

/** Every colour token for a page of this colour. Each text colour is readable on each of the backgrounds. */
export function backgroundPalette(surface: Rgb, brandAccent?: Rgb): Palette {
  const defaults = DEFAULTS[schemeOf(surface)];
  const accent = brandAccent ?? defaults.accent;
  const ink = textColourOn(surface);
  // A mid-tone has no contrast to spare, so its panels are shaded away from the text colour.
  const paper = ink === WHITE ? BLACK : WHITE;
  const isMidTone = contrast(surface, ink) < STRONG_CONTRAST;
  const shade = (share: number): Rgb =>
    isMidTone ? mix(surface, paper, share * 2.5) : mix(surface, ink, share);
  const tint = (colour: Rgb): Rgb =>
    withContrast(mix(isMidTone ? shade(0.12) : surface, colour, 0.09), [ink], TEXT_CONTRAST, paper);

  const tones = Object.entries(defaults.tones);
  const fill = buttonFill(accent, surface, 1.5);
  const backgrounds: Palette = {
    surface,
    'surface-muted': shade(0.035),
    // Also the background of an option under the pointer.
    border: shade(0.11),
    'accent-soft': tint(fill),
    ...Object.fromEntries(tones.map(([name, colour]) => [`${name}-soft`, tint(colour)])),
  };
  const readable = (colour: Rgb, ratio = TEXT_CONTRAST): Rgb =>
    withContrast(colour, Object.values(backgrounds), ratio, ink);
  return {
    ...backgrounds,
    ...Object.fromEntries(tones.map(([name, colour]) => [name, readable(colour)])),
    text: readable(mix(surface, ink, 0.88), STRONG_CONTRAST),
    'text-muted': readable(mix(surface, ink, 0.62)),
    'border-control': readable(surface, CONTROL_CONTRAST),
    'border-button': mix(surface, ink, 0.28),
    accent: fill,
    'on-accent': textColourOn(fill),
    'accent-text': readable(accent),
  };
}
