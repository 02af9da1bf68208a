import { useRef, useState } from 'react';
import { useOrder } from './use-order';

interface Action {
  /** Resolves with the result, or undefined if the work failed or another was under way. */
  run: <T>(work: () => Promise<T>) => Promise<T | undefined>;
  busy: boolean;
  error: unknown;
}

/** Runs one write at a time. The guard is a ref, because two clicks can come before the next render. */
export function useAction(): Action {
  const { refreshOffer } = useOrder();
  const running = useRef(false);
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });

  async function run<T>(work: () => Promise<T>): Promise<T | undefined> {
    if (running.current) return undefined;
    running.current = true;
    setState({ busy: true });
    try {
      const result = await work();
      setState({ busy: false });
      return result;
    } catch (error) {
      setState({ busy: false, error });
      // If the write failed because the offer has closed, the offer's status gives the notice for that.
      void refreshOffer();
      return undefined;
    } finally {
      running.current = false;
    }
  }

  return { run, busy: state.busy, error: state.error };
}
