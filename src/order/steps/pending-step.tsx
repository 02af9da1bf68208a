import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { LoadingStep } from '../../ui/loading-step';
import { FailureNotice } from '../failure-notice';

/** Stands in for a step until the data that it needs has come. */
export function PendingStep({ query }: { query: UseQueryResult<unknown> }): ReactNode {
  return (
    <LoadingStep>{query.error && <FailureNotice error={query.error} onRetry={query.refetch} />}</LoadingStep>
  );
}
