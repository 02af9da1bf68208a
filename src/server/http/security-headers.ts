export type HeaderMap = Record<string, string>;

/** On every response. There is no Cross-Origin-Opener-Policy: a sign-in popup needs its opener. */
export const COMMON_HEADERS: HeaderMap = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  // Whoever has an offer's link can open the offer, so it must not leak to an image host or a sign-in page.
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

export const UNCACHED_HEADERS: HeaderMap = { ...COMMON_HEADERS, 'cache-control': 'no-store' };

/** Ajv needs `eval` to compile the seller's schema. Only the worker may use it, and it has no network access. */
export const WORKER_POLICY = "default-src 'none'; script-src 'unsafe-eval'";
