// SHIM
export { inspectWithTimeout as inspectInTime } from './inspect-with-timeout';
