import type { DraftStatus } from '../../api/draft';

/** The statuses in which nothing has been paid for or installed yet. */
export const UNCOMMITTED: DraftStatus[] = [
  'workspace',
  'compute',
  'compute_bootstrap',
  'configure',
  'payment',
];
