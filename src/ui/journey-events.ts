import { createContext } from 'react';

export type StepName =
  | 'loading'
  | 'offer'
  | 'workspace'
  | 'compute'
  | 'worker'
  | 'configure'
  | 'review'
  | 'payment'
  | 'install'
  | 'done'
  | 'ended'
  | 'unavailable';

/** What a listener, such as a host page, may learn. No answer or token belongs here. */
export type JourneyEvent =
  | { type: 'step'; step: StepName }
  /** The order that later events are about, or none. */
  | { type: 'order'; reference: string | undefined }
  | { type: 'complete'; installId: string | undefined; urls: string[]; ready: boolean }
  | { type: 'error'; reason: string };

export const JourneyEvents = createContext<(event: JourneyEvent) => void>(() => undefined);
