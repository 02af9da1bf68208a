import { type FrameMessage, HOST_PARAMETER, type HostMessage, PROTOCOL } from '../protocol';
import { readFrameMessage } from './read-frame-message';

const LOAD_LIMIT_MS = 15_000;
// A refused frame fires `load` like any other. Only its silence afterwards gives it away.
const GREETING_LIMIT_MS = 5_000;

export interface FrameConnection {
  frame: HTMLIFrameElement;
  send: (message: HostMessage) => void;
  remove: () => void;
}

/** A frame for the offer's address. It stays after `onSilence`, because a slow wizard may yet answer. */
export function connectFrame(
  offerUrl: string,
  onMessage: (message: FrameMessage) => void,
  onSilence: () => void,
): FrameConnection {
  const { origin } = new URL(offerUrl);
  const frame = document.createElement('iframe');
  let hasAnswered = false;
  let timer: number | undefined;

  const expectAnswer = (withinMs: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(onSilence, withinMs);
  };
  const receive = (event: MessageEvent): void => {
    const message = readFrameMessage(event, frame, origin);
    if (!message) return;
    hasAnswered = message.type !== 'leaving';
    if (message.type === 'hello') expectAnswer(LOAD_LIMIT_MS);
    if (message.type === 'ready') clearTimeout(timer);
    onMessage(message);
  };

  frame.allow = 'clipboard-write';
  frame.src = `${offerUrl}#${HOST_PARAMETER}=${encodeURIComponent(location.origin)}`;
  frame.onload = () => hasAnswered || expectAnswer(GREETING_LIMIT_MS);
  expectAnswer(LOAD_LIMIT_MS);
  addEventListener('message', receive);

  return {
    frame,
    send(message) {
      if (hasAnswered) frame.contentWindow?.postMessage({ protocol: PROTOCOL, ...message }, origin);
    },
    remove() {
      clearTimeout(timer);
      removeEventListener('message', receive);
      frame.remove();
    },
  };
}
