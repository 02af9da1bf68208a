import type { FrameMessage } from '../protocol';
import type { FrameConnection } from './connect-frame';

/** How long the host is kept waiting. An older wizard never answers, nor does one that cannot be reached. */
const ANSWER_WAIT_MS = 5_000;
/** A slow wizard may still end the session after the host has stopped waiting. */
const HIDDEN_FRAME_LIFETIME_MS = 30_000;

export interface Frames {
  /** The frame that the customer sees, if one is loaded. */
  current: () => FrameConnection | undefined;
  /** Loads the wizard out of sight, with no events for the host. */
  loadHidden: (onMessage: (message: FrameMessage) => void) => FrameConnection | undefined;
}

interface SignOut {
  signOut: () => Promise<void>;
  /** Takes each message of the current frame. */
  onMessage: (message: FrameMessage) => void;
  /** Call when the current frame is removed, since it may not have signed out yet. */
  onFrameRemoved: () => void;
}

/** A session in the wizard's storage outlives any one frame, so where there is no frame a hidden one ends it. */
export function createSignOut({ current, loadHidden }: Frames): SignOut {
  /** The calls that the current frame has yet to answer. */
  const waiting: (() => void)[] = [];

  function signOutInHiddenFrame(done: () => void): void {
    const hidden = loadHidden(({ type }) => {
      if (type === 'ready') hidden?.send({ type: 'signOut' });
      if (type === 'signedOut') finish();
    });
    const timer = setTimeout(finish, hidden ? HIDDEN_FRAME_LIFETIME_MS : 0);
    function finish(): void {
      clearTimeout(timer);
      hidden?.remove();
      done();
    }
  }

  return {
    signOut: () =>
      new Promise((resolve) => {
        setTimeout(resolve, ANSWER_WAIT_MS);
        const connection = current();
        if (!connection) return signOutInHiddenFrame(resolve);
        waiting.push(resolve);
        if (connection.isReady()) connection.send({ type: 'signOut' });
      }),
    onMessage({ type }) {
      if (type === 'ready' && waiting.length > 0) current()?.send({ type: 'signOut' });
      if (type === 'signedOut') for (const resolve of waiting.splice(0)) resolve();
    },
    onFrameRemoved() {
      for (const resolve of waiting.splice(0)) signOutInHiddenFrame(resolve);
    },
  };
}
