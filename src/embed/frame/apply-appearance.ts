import * as v from 'valibot';
import { AppearanceSchema } from '../../config/config';
import { type Appearance, setRootStyle } from '../../ui/appearance';
import type { Settings } from '../protocol';
import './frame.css';

const { accent, background, font, radius, theme } = AppearanceSchema.entries;

/** The element's attributes take what the config's keys take, as text. */
const ATTRIBUTES = {
  accent,
  font,
  theme,
  background: v.custom<string>(
    (text) => text === 'transparent' || v.is(background, text),
    'must be a hex colour, such as "#faf6ee", or "transparent"',
  ),
  radius: v.pipe(
    v.string(),
    v.transform((text) => Number(/^([\d.]+)(px)?$/.exec(text)?.[1])),
    v.unwrap(radius),
  ),
  summary: v.literal('none', 'must be "none"'),
};
type Attributes = typeof ATTRIBUTES;

// The element sends all of its settings again whenever one changes.
const loggedWarnings = new Set<string>();

/** Undefined if the attribute is absent, empty or invalid. */
function readAttribute<Name extends keyof Attributes>(
  settings: Settings,
  name: Name,
): v.InferOutput<Attributes[Name]> | undefined {
  const text = settings[name]?.trim();
  if (!text) return undefined;
  const result = v.safeParse(ATTRIBUTES[name], text);
  if (result.success) return result.output;
  const warning = `<offer-wizard> ignores ${name}="${text}". It ${result.issues[0].message}.`;
  if (!loggedWarnings.has(warning)) console.warn(warning);
  loggedWarnings.add(warning);
}

/** Styles the frame by the element's attributes, and by the config where it has none. Returns what its header shows. */
export function applyAppearance(
  settings: Settings,
  brand: Appearance,
): { showsBrand: boolean; showsSummary: boolean } {
  const hostFont = readAttribute(settings, 'font');
  const hostBackground = readAttribute(settings, 'background');
  const asksForTransparent = hostBackground === 'transparent';
  // A dialog lies over the host's content, which must not show through.
  const isTransparent = asksForTransparent && !settings.modal;

  setRootStyle({
    ...(hostFont ? { font: hostFont } : { font: brand.font, fontUrl: brand.fontUrl }),
    accent: readAttribute(settings, 'accent') ?? brand.accent,
    radius: readAttribute(settings, 'radius') ?? brand.radius,
    // The element always sends a theme with `transparent`, because the frame is opaque unless the two agree.
    theme: readAttribute(settings, 'theme') ?? brand.theme,
    background: asksForTransparent ? settings.backdrop : (hostBackground ?? brand.background),
  });
  document.documentElement.dataset.embed = settings.modal ? 'modal' : 'inline';
  document.documentElement.toggleAttribute('data-transparent', isTransparent);
  return { showsBrand: false, showsSummary: readAttribute(settings, 'summary') !== 'none' };
}
