// SHIM
export { fits } from './merged-schema';
