import { useState } from 'react';

interface QueryStatus {
  error: Error | null;
  errorUpdateCount: number;
  isPending: boolean;
}

/** A query clears its error when it refetches. Keeping the error leaves the message, and its Retry button, in place. */
export function useLastError({ error, errorUpdateCount, isPending }: QueryStatus): Error | null {
  const [last, setLast] = useState(error);
  if (error && error !== last) setLast(error);
  return error ?? (isPending && errorUpdateCount > 0 ? last : null);
}
