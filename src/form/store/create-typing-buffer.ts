export interface TypingBuffer {
  /** Holds the latest text of one field until the next frame has been painted. */
  hold: (id: string, apply: () => void) => void;
  /** Applies what is held. Whatever reads the answers in order to keep or send them calls this first. */
  flush: () => void;
}

/** Lets a keystroke be painted before the rest of a large form is brought up to date. */
export function createTypingBuffer(): TypingBuffer {
  let held: { id: string; apply: () => void } | undefined;

  function flush(): void {
    const apply = held?.apply;
    held = undefined;
    apply?.();
  }

  return {
    flush,
    hold(id, apply) {
      if (held?.id !== id) {
        flush();
        requestAnimationFrame(() => setTimeout(flush, 4));
      }
      held = { id, apply };
    },
  };
}
