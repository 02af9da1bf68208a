import type { en } from './en';
import type { landing } from './en/landing';

/** English is the shape: another language that lacks a message does not compile. */
export type Messages = typeof en;

/** The part that the landing page pays for. */
export type LandingMessages = typeof landing;
