/** True when a test must be skipped for want of `what`, which is then logged. */
export function missing(present, what) {
  if (!present) console.warn(`Skipped: these tests need ${what}. See CONTRIBUTING.md.`);
  return !present;
}
