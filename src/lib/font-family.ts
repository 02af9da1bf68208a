const NAME = /^(["']?)([\p{L}\p{M}\p{N} _.+&-]+)\1$/u;
const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i;
const GENERIC = /^((sans-)?serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|-apple-system)$/i;

/** Parses a CSS font family list. Each family is returned as CSS: a generic one as a keyword, any other in quotes. */
export function parseFontFamilies(list = ''): string[] | undefined {
  const families = list.split(',').map((entry) => {
    const name = NAME.exec(entry.trim())?.[2];
    if (!name || CSS_WIDE_KEYWORD.test(name)) return undefined;
    return GENERIC.test(name) ? name : `"${name}"`;
  });
  return families.every((family) => family !== undefined) ? families : undefined;
}
