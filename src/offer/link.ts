/**
 * The hash in what follows `/i/` in a link, without what mail clients add around it: brackets, quotes, a full
 * stop, a slash, a glued-on parameter. Case matters and is kept.
 */
export function shortHash(pathAfterPrefix: string): string | undefined {
  const unescaped = pathAfterPrefix.replace(/%[\da-f]{2}/gi, (code) =>
    String.fromCharCode(Number.parseInt(code.slice(1), 16)),
  );
  return /^[^A-Za-z\d]*([A-Za-z\d]{1,64})(?![A-Za-z\d])/.exec(unescaped)?.[1];
}

/** Before any script runs, the landing page's button reloads it with this parameter, so that the click is not lost. */
export const EARLY_CLICK = 'claim';
