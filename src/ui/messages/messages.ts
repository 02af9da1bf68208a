import type { en } from './en';

/** English is the shape: another language that lacks a message does not compile. */
export type Messages = typeof en;
