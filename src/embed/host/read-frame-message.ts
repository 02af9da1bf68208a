import { type FrameMessage, PROTOCOL } from '../protocol';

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

/** The message, if it is well formed and comes from this very frame while it shows the wizard. */
export function readFrameMessage(
  { origin, source, data }: MessageEvent<Fields | undefined>,
  frame: HTMLIFrameElement,
  wizardOrigin: string,
): FrameMessage | undefined {
  const isOurs = origin === wizardOrigin && source === frame.contentWindow && data?.protocol === PROTOCOL;
  return isOurs && hasItsFields(data) ? (data as FrameMessage) : undefined;
}
