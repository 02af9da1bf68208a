import type { en } from './en';
import type { landing } from './en/landing';
import type { preview } from './en/preview';

/** English is the shape: another language that lacks a message does not compile. */
export type Messages = typeof en;

/** The part that the landing page pays for. */
export type LandingMessages = typeof landing;

/** The words of `/preview` and `lint`, which no customer loads. */
export type PreviewMessages = typeof preview;
