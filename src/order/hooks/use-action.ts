import { useRef, useState } from 'react';
import { useOrder } from './use-order';

interface Action {
  run: (work: () => Promise<unknown>) => void;
  busy: boolean;
  error: unknown;
}

/** Runs one write at a time. The guard is a ref, because two clicks can come before the next render. */
export function useAction(): Action {
  const { refreshOffer } = useOrder();
  const running = useRef(false);
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error });
      // If the write failed because the offer has closed, the offer's status gives the notice for that.
      void refreshOffer();
    } finally {
      running.current = false;
    }
  }

  return { run, busy: state.busy, error: state.error };
}
