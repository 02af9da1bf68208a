import type { FrameMessage } from '../protocol';
import { connectFrame, type FrameConnection } from './connect-frame';
import { createFrame, createView, hostWords } from './create-view';
import type { OfferWizardDetails, OfferWizardElement, TokenRequest } from './public-types';

const complain = (...problem: unknown[]): void => console.error('<offer-wizard>', ...problem);

function addressOf(offer: string, baseUrl = ''): string | undefined {
  try {
    const { href } = new URL(baseUrl, location.href);
    if (baseUrl && /^https?:/.test(href)) return `${href.replace(/\/$/, '')}/i/${encodeURIComponent(offer)}`;
  } catch {}
  complain('needs base-url, the http(s) address of the wizard.');
}

/** Returns the function that updates the element's shadow tree from its properties. */
export function controlElement(
  element: OfferWizardElement,
  scriptFolder?: string,
): (hasMoved?: boolean) => void {
  const { root, opener, slot, defaultLabel, dialog, closer, stage, link, marker } = createView(element);
  let connection: FrameConnection | undefined;
  let shown: string | undefined;
  let announcedInstall: string | undefined;

  const emit = (name: keyof OfferWizardDetails, detail?: object): boolean =>
    element.dispatchEvent(
      new CustomEvent(`offer-wizard:${name}`, {
        bubbles: true,
        composed: true,
        detail: { offer: element.offer, ...detail },
      }),
    );

  function show(state: 'loading' | 'ready' | 'failed'): void {
    const { style } = (connection as FrameConnection).frame;
    link.hidden = state !== 'failed';
    style.visibility = state === 'ready' ? '' : 'hidden';
    style.maxHeight = state === 'failed' ? '6rem' : '';
  }

  async function answerWithToken(id: number, request: TokenRequest): Promise<void> {
    const asker = connection;
    let token: string | undefined;
    try {
      const answer = (await element.getToken?.(request)) ?? '';
      if (typeof answer === 'string') token = answer;
      else complain('getToken must give a string.');
    } catch (error) {
      complain('getToken failed.', error);
    }
    asker?.send({ type: 'token', id, token });
  }

  function receive(message: FrameMessage): void {
    const { frame } = connection as FrameConnection;
    switch (message.type) {
      case 'hello':
      case 'leaving':
        show('loading');
        update();
        break;
      case 'ready':
        show('ready');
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
        void answerWithToken(message.id, { interactive: !!message.interactive, refresh: !!message.refresh });
        break;
      case 'step':
        emit('step', { step: message.step });
        break;
      case 'error':
        emit('error', { reason: message.reason });
        break;
      case 'complete': {
        // A frame that is moved loads afresh, and finds the same install again.
        const { installId, urls } = message;
        if (announcedInstall !== link.href + installId) emit('complete', { installId, urls });
        announcedInstall = link.href + installId;
      }
    }
  }

  function close(): void {
    element.open = false;
  }

  function fail(): void {
    show('failed');
    complain(
      `${link.href} did not answer. It must be reachable, list ${location.origin} in embedOrigins, and pass this page's frame-src.`,
    );
  }

  function update(hasMoved?: boolean): void {
    const { offer, theme, accent, isConnected, baseUrl } = element;
    // A browser without dialogs is too old for the wizard. Inline, it still gets the link.
    const modal = element.mode === 'modal' && 'showModal' in dialog;
    const open = modal && element.open && isConnected;
    const lang = element.closest('[lang]')?.getAttribute('lang') ?? undefined;
    const words = hostWords(lang);
    const url = isConnected && offer ? addressOf(offer.trim(), baseUrl || scriptFolder) : undefined;

    // Browsers reload a frame that moves, and a dialog that moves is no longer modal.
    const wanted = url && url + modal;
    if (shown !== wanted || hasMoved) {
      shown = wanted;
      connection?.remove();
      connection = undefined;
      stage.style.height = modal ? '100%' : '';
      if (dialog.open) dialog.close();
      if (modal) dialog.prepend(stage);
      root.textContent = '';
      root.append(...(url ? (modal ? [opener, dialog] : [stage]) : []));
    }
    // A dialog loads when first opened, and keeps its frame when closed.
    if (url && !connection && (open || !modal)) {
      link.href = url;
      connection = connectFrame(createFrame(modal), url, receive, fail);
      show('loading');
      stage.prepend(connection.frame);
    }

    // Not the slot's fallback content, which white space between the element's tags would replace.
    defaultLabel.data = element.textContent?.trim() ? '' : words.install;
    dialog.setAttribute('aria-label', words.install);
    closer.setAttribute('aria-label', words.close);
    link.textContent = words.newTab;
    stage.style.colorScheme = dialog.style.colorScheme = theme === 'light' || theme === 'dark' ? theme : '';
    if (connection) connection.frame.title = words.install;
    connection?.send({ type: 'settings', modal, theme, accent, lang, hasGetToken: !!element.getToken });

    if (open && url) {
      if (!dialog.open) dialog.showModal();
    } else if (dialog.open) dialog.close();
  }

  slot.onslotchange = () => update();
  opener.onclick = () => element.toggleAttribute('open', true);
  closer.onclick = dialog.oncancel = close;
  dialog.onclose = () => {
    if (dialog.open) return;
    close();
    emit('close');
  };
  return update;
}
