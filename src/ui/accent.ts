type Rgb = readonly number[];

const WHITE: Rgb = [255, 255, 255];
const BLACK: Rgb = [0, 0, 0];
// The hardest backgrounds to read on in each theme: the tinted notices.
const BACKGROUNDS = { light: [232, 234, 240], dark: [46, 46, 52] };
const SURFACES: Record<string, Rgb> = { light: WHITE, dark: [20, 23, 29] };
const MIN_TEXT_CONTRAST = 4.5;

function parseHex(colour: string): Rgb | undefined {
  const digits = /^#((?:[\da-f]{3}){1,2})$/i.exec(colour.trim())?.[1];
  const pairs = digits?.length === 3 ? [...digits].map((digit) => digit + digit) : digits?.match(/../g);
  return pairs?.map((pair) => Number.parseInt(pair, 16));
}

const toHex = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`;

function luminance(rgb: Rgb): number {
  const [r = 0, g = 0, b = 0] = rgb
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((part, index) => Math.round(part + ((to[index] ?? 0) - part) * share));

const textColourOn = (background: Rgb): Rgb =>
  contrast(background, WHITE) >= MIN_TEXT_CONTRAST ? WHITE : BLACK;

/** The colour, darkened or lightened just enough to reach this contrast ratio with the background. */
function withContrast(colour: Rgb, background: Rgb, ratio: number): Rgb {
  const target = textColourOn(background);
  for (let share = 0; share < 1; share += 0.04) {
    const mixed = mix(colour, target, share);
    if (contrast(mixed, background) >= ratio) return mixed;
  }
  return target;
}

/** CSS custom properties for a hex accent, readable whatever the colour. Anything else gives none. */
export function accentTokens(accent: string | undefined): Record<string, string> {
  const colour = parseHex(accent ?? '');
  if (!colour) return {};
  return Object.fromEntries(
    Object.entries(BACKGROUNDS).flatMap(([theme, background]) => {
      // A white button on a white page would not look like one.
      const fill = withContrast(colour, background, 1.15);
      return [
        [`--accent-${theme}`, toHex(fill)],
        [`--on-accent-${theme}`, toHex(textColourOn(fill))],
        [`--accent-soft-${theme}`, toHex(mix(SURFACES[theme] ?? WHITE, fill, 0.07))],
        [`--accent-text-${theme}`, toHex(withContrast(colour, background, MIN_TEXT_CONTRAST))],
      ];
    }),
  );
}

export function applyAccent(accent: string | undefined): void {
  const { style } = document.documentElement;
  for (const name of [...style]) if (name.includes('-accent-')) style.removeProperty(name);
  for (const [name, value] of Object.entries(accentTokens(accent))) style.setProperty(name, value);
}
