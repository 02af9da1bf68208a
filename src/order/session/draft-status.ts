import type { Draft, DraftStatus } from '../../api/draft';

export type Stage = 'workspace' | 'configure' | 'review' | 'payment' | 'install';

interface StatusInfo {
  /** `uncommitted`: nothing is paid for or installed yet. `ended`: closed without an app. */
  state: 'waiting' | 'uncommitted' | 'installing' | 'done' | 'ended';
  /** The progress bar's position. Without a stage it is hidden. */
  stage?: Stage;
  /** The delay until the next poll, or false if it will not change any more. */
  poll: (waitedMs: number) => number | false;
}

/** The poll interval: short at first, then longer as the wait goes on. */
export const backOff = (waitedMs: number): number => Math.min(10_000, Math.max(500, waitedMs / 5));
/** The draft waits for the customer, so only another window or an ending can change it. */
const rarely = (): number => 30_000;
/** The customer may be in the checkout for minutes, and expects an answer as soon as they have paid. */
const often = (waitedMs: number): number => Math.min(3000, backOff(waitedMs));
const never = (): false => false;

export const STATUSES: Record<DraftStatus, StatusInfo> = {
  auth: { state: 'waiting', stage: 'workspace', poll: backOff },
  workspace: { state: 'uncommitted', stage: 'workspace', poll: rarely },
  compute: { state: 'uncommitted', stage: 'workspace', poll: backOff },
  compute_bootstrap: { state: 'uncommitted', stage: 'workspace', poll: backOff },
  configure: { state: 'uncommitted', stage: 'configure', poll: rarely },
  payment: { state: 'uncommitted', stage: 'payment', poll: often },
  install: { state: 'installing', stage: 'install', poll: backOff },
  done: { state: 'done', poll: never },
  cleaning_up: { state: 'ended', poll: backOff },
  terminated: { state: 'ended', poll: never },
  unknown: { state: 'waiting', poll: backOff },
};

export const UNCOMMITTED = (Object.keys(STATUSES) as DraftStatus[]).filter(
  (status) => STATUSES[status].state === 'uncommitted',
);

export const hasEnded = ({ status }: Draft): boolean => STATUSES[status].state === 'ended';

export const isUnderWay = (draft: Draft): boolean =>
  !hasEnded(draft) && STATUSES[draft.status].state !== 'done';

/** The platform has accepted the form, and the order has not ended since. */
export function isSubmitted({ status }: Draft): boolean {
  const { state, stage } = STATUSES[status];
  return stage === 'payment' || state === 'installing' || state === 'done';
}
