import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { missing } from './missing';

const SHARED = new URL('../../../shared/', import.meta.url);

export const sharedPath = (path) => fileURLToPath(new URL(path, SHARED));
export const readShared = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'));
export const sharedIsMissing = () => missing(existsSync(SHARED), 'the ../shared folder');
