// SHIM
export type { ImportedKey } from './import-values';
