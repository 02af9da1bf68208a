import * as v from 'valibot';
import { openBlankWindow } from '../ui/open-blank-window';

/** Marks the `state` of a sign-in that runs in a popup, which is all that its callback page gets to see. */
export const POPUP_STATE_PREFIX = 'popup.';

const CLOSED_CHECK_MS = 400;
const MessageSchema = v.object({ type: v.literal('offer-wizard:callback'), query: v.string() });

export const openPopup = (): Window | null => openBlankWindow('popup,width=480,height=680');

/** The callback's query, or undefined once the popup is closed. One cut off from its opener reads as closed. */
export function awaitCallback(popup: Window): Promise<string | undefined> {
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
