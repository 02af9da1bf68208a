import { newId } from './ids';

export type Versioned = { id: string; created_at: number; updated_at: number; etag: string };

/** Unix seconds, as everywhere in the API. */
export function now(): number {
  return Math.floor(Date.now() / 1000);
}

export function newVersioned(prefix: string): Versioned {
  return { id: newId(prefix), created_at: now(), updated_at: now(), etag: newId('v') };
}

/** Every change goes through here, so that every change has a new etag. */
export function change<Row extends Versioned>(row: Row, changes: Partial<Row> = {}): void {
  Object.assign(row, changes, { updated_at: now(), etag: newId('v') });
}
