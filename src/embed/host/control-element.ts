import type { FrameMessage, HostMessage } from '../protocol';
import { connectFrame, type FrameConnection } from './connect-frame';
import { createFrame, createView, hostMessages } from './create-view';
import type { OfferWizardDetails, OfferWizardElement, TokenRequest } from './public-types';
import { createSignOut } from './sign-out';

const logError = (...details: unknown[]): void => console.error('<offer-wizard>', ...details);

function offerUrl(offer: string, baseUrl = ''): string | undefined {
  try {
    const { href } = new URL(baseUrl, location.href);
    if (baseUrl && /^https?:/.test(href)) return `${href.replace(/\/$/, '')}/i/${encodeURIComponent(offer)}`;
  } catch {
    // An invalid URL is reported like a missing one.
  }
  logError('needs base-url, the http(s) address of the wizard.');
}

const langOf = (element: Element): string | undefined =>
  element.closest('[lang]')?.getAttribute('lang') ?? undefined;

function settingsOf(element: OfferWizardElement, modal: boolean): HostMessage {
  const { theme, accent, font, radius, background, summary, getToken } = element;
  const appearance = { theme, accent, font, radius, background, summary };
  return { type: 'settings', modal, ...appearance, lang: langOf(element), hasGetToken: Boolean(getToken) };
}

interface Controller {
  /** Updates the element's shadow tree from its properties. */
  update: (hasMoved?: boolean) => void;
  signOut: () => Promise<void>;
}

export function controlElement(element: OfferWizardElement, scriptFolder?: string): Controller {
  const { root, opener, slot, defaultLabel, dialog, closer, stage, link, marker } = createView(element);
  let connection: FrameConnection | undefined;
  let rendered: { url?: string; modal?: boolean } = {};
  let completedInstall: string | undefined;
  const signOuts = createSignOut({ current: () => connection, loadHidden });

  const emit = (name: keyof OfferWizardDetails, detail?: object): boolean =>
    element.dispatchEvent(
      new CustomEvent(`offer-wizard:${name}`, {
        bubbles: true,
        composed: true,
        detail: { offer: element.offer, ...detail },
      }),
    );

  function setFrameState(state: 'loading' | 'ready' | 'failed'): void {
    const { style } = (connection as FrameConnection).frame;
    link.hidden = state !== 'failed';
    style.visibility = state === 'ready' ? '' : 'hidden';
    style.maxHeight = state === 'failed' ? '6rem' : '';
  }

  async function sendToken(
    requester: FrameConnection | undefined,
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
    requester?.send({ type: 'token', id, token });
  }

  function onMessage(message: FrameMessage): void {
    const { frame } = connection as FrameConnection;
    signOuts.onMessage(message);
    switch (message.type) {
      case 'hello':
      case 'leaving':
        setFrameState('loading');
        update();
        break;
      case 'ready':
        setFrameState('ready');
        if (dialog.open) frame.focus();
        emit('ready');
        break;
      case 'escape':
        close();
        break;
      case 'size':
        if (stage.parentNode !== dialog) frame.style.height = `${message.height}px`;
        break;
      case 'reveal':
        // Scroll the host's page only once the customer has clicked or tabbed into the frame.
        if (root.activeElement !== frame) break;
        marker.style.top = `${message.top}px`;
        marker.style.height = `${message.height}px`;
        marker.scrollIntoView({ block: 'nearest' });
        break;
      case 'getToken':
        void sendToken(connection, message);
        break;
      case 'step':
        emit('step', { step: message.step });
        break;
      case 'error':
        emit('error', { reason: message.reason, reference: message.reference });
        break;
      case 'complete': {
        // A frame that is moved reloads, and reports the same install again.
        const { installId, urls, ready, reference } = message;
        const install = [link.href, installId, ready].join();
        if (install !== completedInstall)
          emit('complete', { installId, urls, ready: ready === true, reference });
        completedInstall = install;
      }
    }
  }

  function close(): void {
    element.open = false;
  }

  function onTimeout(): void {
    setFrameState('failed');
    logError(
      `${link.href} did not answer. It must be reachable, list ${location.origin} in embedOrigins, and pass this page's frame-src.`,
    );
  }

  /** Removes the frame, and puts the mode's elements into the shadow root. */
  function resetLayout(url: string | undefined, modal: boolean): void {
    connection?.remove();
    connection = undefined;
    signOuts.onFrameRemoved();
    stage.style.height = modal ? '100%' : '';
    if (dialog.open) dialog.close();
    if (modal) dialog.prepend(stage);
    root.textContent = '';
    if (!url) return;
    if (modal) root.append(opener, dialog);
    else root.append(stage);
  }

  function loadFrame(url: string, modal: boolean): void {
    link.href = url;
    connection = connectFrame(createFrame(modal), url, onMessage, onTimeout);
    setFrameState('loading');
    stage.prepend(connection.frame);
  }

  function loadHidden(listener: (message: FrameMessage) => void): FrameConnection | undefined {
    // The session belongs to no offer, so an element without one can end it too.
    const url = offerUrl(element.offer?.trim() || '-', element.baseUrl || scriptFolder);
    if (!url) return undefined;
    const hidden = connectFrame(createFrame(false), url, (message) => {
      if (message.type === 'hello') hidden.send(settingsOf(element, false));
      if (message.type === 'getToken') void sendToken(hidden, message);
      listener(message);
    });
    hidden.frame.style.display = 'none';
    // Outside the element and the body, which the host may replace as its user signs out.
    document.documentElement.append(hidden.frame);
    return hidden;
  }

  function setLabels(lang: string | undefined): void {
    const messages = hostMessages(lang);
    // Not the slot's fallback content, which white space between the element's tags would replace.
    defaultLabel.data = element.textContent?.trim() ? '' : messages.install;
    dialog.setAttribute('aria-label', messages.install);
    closer.setAttribute('aria-label', messages.close);
    link.textContent = messages.newTab;
    if (connection) connection.frame.title = messages.install;
  }

  function update(hasMoved?: boolean): void {
    const { offer, theme, isConnected, baseUrl } = element;
    // A browser without <dialog> is too old for the wizard. Inline mode still shows it the fallback link.
    const modal = element.mode === 'modal' && 'showModal' in dialog;
    const url = isConnected && offer ? offerUrl(offer.trim(), baseUrl || scriptFolder) : undefined;
    const shouldOpenDialog = modal && element.open && url !== undefined;

    // Browsers reload a frame that moves, and a dialog that moves is no longer modal.
    if (hasMoved || url !== rendered.url || modal !== rendered.modal) {
      rendered = { url, modal };
      resetLayout(url, modal);
    }
    // A dialog loads its frame when first opened, and keeps it when closed.
    if (url && !connection && (shouldOpenDialog || !modal)) loadFrame(url, modal);

    setLabels(langOf(element));
    const colorScheme = theme === 'light' || theme === 'dark' ? theme : '';
    stage.style.colorScheme = colorScheme;
    dialog.style.colorScheme = colorScheme;
    connection?.send(settingsOf(element, modal));

    if (shouldOpenDialog && !dialog.open) dialog.showModal();
    if (!shouldOpenDialog && dialog.open) dialog.close();
  }

  slot.onslotchange = () => update();
  opener.onclick = () => element.toggleAttribute('open', true);
  closer.onclick = close;
  dialog.oncancel = close;
  dialog.onclose = () => {
    // The event is asynchronous, so the dialog may have been reopened since.
    if (dialog.open) return;
    close();
    emit('close');
  };
  return { update, signOut: signOuts.signOut };
}
