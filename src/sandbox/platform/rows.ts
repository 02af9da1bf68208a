import { createHash, randomBytes } from 'node:crypto';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

export function newId(prefix: string): string {
  return `${prefix}_${randomBytes(12).toString('hex')}`;
}

/** Eight base62 characters: random, or derived from `name`. */
export function shortHash(name: string = newId('offer')): string {
  const bytes = createHash('sha256').update(name).digest().subarray(0, 8);
  return Array.from(bytes, (byte) => BASE62[byte % BASE62.length]).join('');
}

export type Versioned = { id: string; created_at: number; updated_at: number; etag: string };

/** Unix seconds, as everywhere in the API. */
export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function newVersioned(prefix: string): Versioned {
  return { id: newId(prefix), created_at: now(), updated_at: now(), etag: newId('v') };
}

/** Updates the row and gives it a new etag. */
export function change<Row extends Versioned>(row: Row, changes: Partial<Row> = {}): void {
  Object.assign(row, changes, { updated_at: now(), etag: newId('v') });
}
