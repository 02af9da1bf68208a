import { type FrameMessage, HOST_PARAMETER, type HostMessage, PROTOCOL } from '../protocol';

const LOAD_TIMEOUT_MS = 15_000;
// A frame that a CSP blocks still fires `load`, so it counts as failed when no message follows.
const HELLO_TIMEOUT_MS = 5_000;

export interface FrameConnection {
  frame: HTMLIFrameElement;
  isReady: () => boolean;
  send: (message: HostMessage) => void;
  remove: () => void;
}

type Fields = Record<string, unknown>;

const isString = (value: unknown): boolean => typeof value === 'string';

function isValidMessage({
  type,
  top,
  height,
  id,
  step,
  reason,
  installId,
  urls,
  reference,
}: Fields): boolean {
  if (!isString(reference ?? '')) return false;
  if (type === 'size') return Number.isFinite(height);
  if (type === 'reveal') return Number.isFinite(height) && Number.isFinite(top);
  if (type === 'getToken') return Number.isFinite(id);
  if (type === 'step') return isString(step);
  if (type === 'error') return isString(reason);
  if (type === 'complete' || type === 'completeUpdate')
    return isString(installId ?? '') && Array.isArray(urls) && urls.every(isString);
  return isString(type);
}

/** Loads the offer in the frame. The frame stays after `onTimeout`, because a slow wizard may still respond. */
export function connectFrame(
  frame: HTMLIFrameElement,
  offerUrl: string,
  onMessage: (message: FrameMessage) => void,
  onTimeout: () => void = () => undefined,
): FrameConnection {
  const { origin } = new URL(offerUrl);
  let isListening = false;
  let isReady = false;
  let timer: number | undefined;

  const restartTimeout = (ms: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(onTimeout, ms);
  };
  const receive = ({ origin: sender, source, data }: MessageEvent<Fields | undefined>): void => {
    const isFromWizard = sender === origin && source === frame.contentWindow && data?.protocol === PROTOCOL;
    if (!isFromWizard || !isValidMessage(data)) return;
    const message = data as FrameMessage;
    isListening = message.type !== 'leaving';
    isReady = message.type === 'ready' || (isReady && isListening && message.type !== 'hello');
    if (message.type === 'hello') restartTimeout(LOAD_TIMEOUT_MS);
    if (message.type === 'ready') clearTimeout(timer);
    onMessage(message);
  };

  frame.allow = 'clipboard-write';
  frame.src = `${offerUrl}#${HOST_PARAMETER}=${encodeURIComponent(location.origin)}`;
  frame.onload = () => {
    if (!isListening) restartTimeout(HELLO_TIMEOUT_MS);
  };
  restartTimeout(LOAD_TIMEOUT_MS);
  addEventListener('message', receive);

  return {
    frame,
    isReady: () => isReady,
    send(message) {
      if (isListening) frame.contentWindow?.postMessage({ protocol: PROTOCOL, ...message }, origin);
    },
    remove() {
      clearTimeout(timer);
      removeEventListener('message', receive);
      frame.remove();
    },
  };
}
