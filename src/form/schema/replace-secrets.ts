// SHIM
export { MASK, replaceSecrets } from '../secrets/mask';
