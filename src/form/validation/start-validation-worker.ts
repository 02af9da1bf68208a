// SHIM
export { preloadValidationWorker } from './create-validator';
