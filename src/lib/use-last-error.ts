import { useState } from 'react';

interface QueryStatus {
  error: Error | null;
  errorUpdateCount: number;
  isPending: boolean;
}

/** A query forgets its error as it tries again. Remembering it keeps the message, and its Retry button, in place. */
export function useLastError({ error, errorUpdateCount, isPending }: QueryStatus): Error | null {
  const [last, setLast] = useState(error);
  if (error && error !== last) setLast(error);
  return error ?? (isPending && errorUpdateCount > 0 ? last : null);
}
