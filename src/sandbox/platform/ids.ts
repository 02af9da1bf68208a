import { createHash, randomBytes } from 'node:crypto';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

export function newId(prefix: string): string {
  return `${prefix}_${randomBytes(12).toString('hex')}`;
}

/** Eight base62 characters: random, or always the same for the same name. */
export function shortHash(name: string = newId('offer')): string {
  const bytes = createHash('sha256').update(name).digest().subarray(0, 8);
  return Array.from(bytes, (byte) => BASE62[byte % BASE62.length]).join('');
}
