// SHIM
export type { CheckReply } from './create-checker';
