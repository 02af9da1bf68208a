import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { missing } from './missing';

/** Other people's files, which are read in place. CONTRIBUTING.md says where they are published. */
const SHARED = process.env.SHARED_DIR || resolve(import.meta.dirname, '../../../shared');

export const sharedPath = (path) => resolve(SHARED, path);
export const readShared = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'));

/** True when a test must be skipped because this file or folder is not there. */
export const sharedIsMissing = (path = '') => missing(existsSync(sharedPath(path)), sharedPath(path));
