// SHIM
export { mergeSaved } from './saved-answers';
