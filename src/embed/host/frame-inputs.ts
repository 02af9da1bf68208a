// What the element gives a frame: its address, its settings and the host's token.
import type { HostMessage } from '../protocol';
import type { Appearance } from './appearance';
import type { FrameConnection } from './connect-frame';
import type { OfferWizardElement, TokenRequest } from './public-types';

export const logError = (...details: unknown[]): void => console.error('<offer-wizard>', ...details);

export function offerUrl(offer: string, baseUrl = ''): string | undefined {
  try {
    const { href } = new URL(baseUrl, location.href);
    if (baseUrl && /^https?:/.test(href)) return `${href.replace(/\/$/, '')}/i/${encodeURIComponent(offer)}`;
  } catch {
    // An invalid URL is reported like a missing one.
  }
  logError('needs base-url, the http(s) address of the wizard.');
}

export const langOf = (element: Element): string | undefined =>
  element.closest('[lang]')?.getAttribute('lang') ?? undefined;

export function settingsOf(element: OfferWizardElement, modal: boolean, parsed?: Appearance): HostMessage {
  const { accent, font, radius, summary, getToken } = element;
  // An invalid value is passed on as it is, for the frame to report.
  const theme = parsed?.scheme ?? element.theme;
  const background = parsed?.background ?? element.background;
  const appearance = { theme, accent, font, radius, background, backdrop: parsed?.backdrop, summary };
  return { type: 'settings', modal, ...appearance, lang: langOf(element), hasGetToken: Boolean(getToken) };
}

export async function sendToken(
  element: OfferWizardElement,
  requester: FrameConnection,
  { id, interactive, refresh }: TokenRequest & { id: number },
): Promise<void> {
  const request = { interactive: Boolean(interactive), refresh: Boolean(refresh) };
  let token: string | undefined;
  try {
    const result = (await element.getToken?.(request)) ?? '';
    if (typeof result === 'string') token = result;
    else logError('getToken must give a string.');
  } catch (error) {
    logError('getToken failed.', error);
  }
  requester.send({ type: 'token', id, token });
}
