import * as v from 'valibot';
import type { SafeStorage } from '../lib/safe-storage';
import { openBlankWindow } from '../ui/open-blank-window';
import { PENDING_SIGN_IN } from './pending-sign-in';

/** Marks the `state` of a sign-in that runs in a popup, which is all that its callback page gets to see. */
export const POPUP_STATE_PREFIX = 'popup.';

const CLOSED_CHECK_MS = 400;
const MessageSchema = v.object({ type: v.literal('offer-wizard:callback'), query: v.string() });

export const openPopup = (): Window | null => openBlankWindow('popup,width=480,height=680');

/** Cognito returns from its end-session page with no parameters, so then only the opener shows that this is a popup. */
export function isPopupCallback(query: string, tabStorage: SafeStorage): boolean {
  const state = new URLSearchParams(query).get('state');
  if (state) return state.startsWith(POPUP_STATE_PREFIX);
  return !query && Boolean(window.opener) && tabStorage.keys(PENDING_SIGN_IN).length === 0;
}

/**
 * Navigates the popup to `url`, and resolves with the query of its callback, or undefined once it is closed.
 * A popup that is cut off from its opener counts as closed.
 */
export function awaitCallback(popup: Window, url: string): Promise<string | undefined> {
  if (!popup.closed) popup.location.replace(url);
  return new Promise((resolve) => {
    const finish = (query?: string): void => {
      clearInterval(watch);
      removeEventListener('message', receive);
      resolve(query);
    };
    const receive = ({ origin, source, data }: MessageEvent): void => {
      if (origin === location.origin && source === popup && v.is(MessageSchema, data)) finish(data.query);
    };
    const watch = setInterval(() => popup.closed && finish(), CLOSED_CHECK_MS);
    addEventListener('message', receive);
  });
}

/** Runs in the popup. The code is useless without the verifier, which never leaves the opener's memory. */
export function passCallbackToOpener(query: string): void {
  const message: v.InferOutput<typeof MessageSchema> = { type: 'offer-wizard:callback', query };
  (window.opener as Window | null)?.postMessage(message, location.origin);
}
