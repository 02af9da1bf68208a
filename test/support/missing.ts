/** True when a test must be skipped for want of `what`. Under CI nothing may be missing. */
export function missing(present, what) {
  if (present) return false;
  if (process.env.CI === 'true') throw new Error(`CI needs ${what}.`);
  console.warn(`Skipped: these tests need ${what}.`);
  return true;
}
