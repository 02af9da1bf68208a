import type { FrameMessage } from '../protocol';
import { connectFrame, type FrameConnection } from './connect-frame';
import { createFrame } from './create-view';
import { offerUrl, sendToken, settingsOf } from './frame-inputs';
import type { OfferWizardElement } from './public-types';

/** How long the host is kept waiting. An older wizard never answers, nor does one that cannot be reached. */
const ANSWER_WAIT_MS = 5_000;
/** A slow wizard may still end the session after the host has stopped waiting. */
const HIDDEN_FRAME_LIFETIME_MS = 30_000;

interface SignOut {
  signOut: () => Promise<void>;
  /** Takes each message of the current frame. */
  onMessage: (message: FrameMessage) => void;
  /** Call when the current frame is removed, since it may not have signed out yet. */
  onFrameRemoved: () => void;
}

/** A session in the wizard's storage outlives any one frame, so where there is no frame a hidden one ends it. */
export function createSignOut(
  element: OfferWizardElement,
  current: () => FrameConnection | undefined,
  scriptFolder?: string,
): SignOut {
  /** The calls that the current frame has yet to answer. */
  const waiting: (() => void)[] = [];

  function signOutInHiddenFrame(done: () => void): void {
    // The session belongs to no offer, so an element without one can end it too.
    const url = offerUrl(element.offer?.trim() || '-', element.baseUrl || scriptFolder);
    if (!url) {
      done();
      return;
    }
    const hidden = connectFrame(createFrame(false), url, (message) => {
      if (message.type === 'hello') hidden.send(settingsOf(element, false));
      if (message.type === 'getToken') void sendToken(element, hidden, message);
      if (message.type === 'ready') hidden.send({ type: 'signOut' });
      if (message.type === 'signedOut') finish();
    });
    hidden.frame.style.display = 'none';
    // Outside the element and the body, which the host may replace as its user signs out.
    document.documentElement.append(hidden.frame);
    const timer = setTimeout(finish, HIDDEN_FRAME_LIFETIME_MS);
    function finish(): void {
      clearTimeout(timer);
      hidden.remove();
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
