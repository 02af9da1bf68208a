import { type FrameMessage, HOST_PARAMETER, type HostMessage, PROTOCOL } from '../protocol';

const LOAD_LIMIT_MS = 15_000;
// A frame that a policy blocks still fires `load`, so it counts as failed when no message follows.
const GREETING_LIMIT_MS = 5_000;

export interface FrameConnection {
  frame: HTMLIFrameElement;
  send: (message: HostMessage) => void;
  remove: () => void;
}

type Fields = Record<string, unknown>;

const isText = (value: unknown): boolean => typeof value === 'string';

function hasItsFields({ type, top, height, id, step, reason, installId, urls }: Fields): boolean {
  if (type === 'size') return Number.isFinite(height);
  if (type === 'reveal') return Number.isFinite(height) && Number.isFinite(top);
  if (type === 'getToken') return Number.isFinite(id);
  if (type === 'step') return isText(step);
  if (type === 'error') return isText(reason);
  if (type === 'complete') return isText(installId ?? '') && Array.isArray(urls) && urls.every(isText);
  return isText(type);
}

/** Loads the offer in the frame. The frame stays after `onSilence`, because a slow wizard may yet answer. */
export function connectFrame(
  frame: HTMLIFrameElement,
  offerUrl: string,
  onMessage: (message: FrameMessage) => void,
  onSilence: () => void,
): FrameConnection {
  const { origin } = new URL(offerUrl);
  let hasAnswered = false;
  let timer: number | undefined;

  const expectAnswer = (withinMs: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(onSilence, withinMs);
  };
  const receive = ({ origin: sender, source, data }: MessageEvent<Fields | undefined>): void => {
    const isFromWizard = sender === origin && source === frame.contentWindow && data?.protocol === PROTOCOL;
    if (!isFromWizard || !hasItsFields(data)) return;
    const message = data as FrameMessage;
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
