/** All in Unix seconds. What had "expired" on arrival shows only that this device's clock is wrong. */
export function hasRunOut(expiresAt: number | undefined, receivedAt: number, now: number): boolean {
  return expiresAt !== undefined && receivedAt < expiresAt && expiresAt <= now;
}
