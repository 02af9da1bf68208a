// SHIM
import { canGenerate as can } from '../secrets/generate';
import type { Field } from './field';
import { isMultiline } from './resolve-leaf';

export const canGenerate = (field: Field): boolean => can(field, isMultiline(field));
export { generateSecret, isIssuedElsewhere } from '../secrets/generate';
