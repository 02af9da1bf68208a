import type { Draft } from '../../api/draft';

export function hasEnded({ status }: Draft): boolean {
  return status === 'terminated' || status === 'cleaning_up';
}
