// SHIM
export type { FormError } from '../model/problem';
export { errorKey } from '../model/problem';
