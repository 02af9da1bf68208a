// SHIM
export { optionsOf } from './allowed-values';
