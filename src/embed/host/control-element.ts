import type { FrameMessage } from '../protocol';
import { readAppearance } from './appearance';
import { connectFrame, type FrameConnection } from './connect-frame';
import { controlDialog } from './control-dialog';
import { createFrame, createView, hostMessages } from './create-view';
import { langOf, logError, offerUrl, sendToken, settingsOf } from './frame-inputs';
import type { OfferWizardDetails, OfferWizardElement } from './public-types';
import { createSignOut } from './sign-out';

interface Controller {
  /** Updates the element's shadow tree from its properties. */
  update: (hasMoved?: boolean) => void;
  signOut: () => Promise<void>;
}

export function controlElement(element: OfferWizardElement, scriptFolder?: string): Controller {
  const view = createView(element);
  const { root, opener, slot, defaultLabel, dialog, closer, stage, link, marker } = view;
  const dialogControl = controlDialog(view);
  let connection: FrameConnection | undefined;
  let rendered: { url?: string; modal?: boolean } = {};
  let completed: { order?: string; report?: string } = {};
  const signOuts = createSignOut(element, () => connection, scriptFolder);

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

  function onMessage(message: FrameMessage): void {
    const sender = connection as FrameConnection;
    const { frame } = sender;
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
        void sendToken(element, sender, message);
        break;
      case 'step':
        emit('step', { step: message.step });
        break;
      case 'error':
        emit('error', { reason: message.reason, reference: message.reference });
        break;
      case 'complete':
      case 'completeUpdate': {
        // An older wizard sends no `ready`, and no later report either.
        const { installId, urls, ready = true, reference } = message;
        const order = [rendered.url, reference ?? installId].join();
        const report = [installId, urls, ready].join();
        // A frame that is moved reloads, and reports the same order again.
        if (order === completed.order && (!ready || report === completed.report)) break;
        completed = { order, report };
        emit('complete', { installId, urls, ready: ready === true, reference });
      }
    }
  }

  function close(): void {
    element.open = false;
  }

  function onTimeout(): void {
    setFrameState('failed');
    logError(
      `${rendered.url} did not answer. It must be reachable, list ${location.origin} in embedOrigins, and pass this page's frame-src.`,
    );
  }

  /** Removes the frame, and puts the mode's elements into the shadow root. */
  function resetLayout(url: string | undefined, modal: boolean): void {
    connection?.remove();
    connection = undefined;
    signOuts.onFrameRemoved();
    stage.style.height = modal ? '100%' : '';
    dialogControl.remove();
    if (modal) dialog.prepend(stage);
    root.textContent = '';
    if (!url) return;
    if (modal) root.append(opener, dialog);
    else root.append(stage);
  }

  function loadFrame(url: string, modal: boolean): void {
    connection = connectFrame(createFrame(modal), url, onMessage, onTimeout);
    setFrameState('loading');
    stage.prepend(connection.frame);
  }

  function setLabels(lang: string | undefined): void {
    const messages = hostMessages(lang);
    // Not the slot's fallback content, which white space between the element's tags would replace.
    defaultLabel.data = element.textContent?.trim() ? '' : messages.install;
    dialog.setAttribute('aria-label', messages.install);
    closer.setAttribute('aria-label', messages.close);
    link.href = `${rendered.url ?? ''}${lang ? `?lang=${encodeURIComponent(lang)}` : ''}`;
    link.textContent = messages.newTab;
    if (connection) connection.frame.title = messages.install;
  }

  function update(hasMoved?: boolean): void {
    const { offer, isConnected, baseUrl } = element;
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
    const appearance = readAppearance(element, modal);
    view.setAppearance(appearance);
    connection?.send(settingsOf(element, modal, appearance));
    dialogControl.setOpen(shouldOpenDialog);
  }

  slot.onslotchange = () => update();
  // A transparent wizard follows the page's colours, and a transition is the only event for a change of style.
  view.colourProbe.ontransitionend = () => update();
  opener.onclick = () => {
    // Safari does not focus a button on a click, and the dialog gives the focus back to where it was.
    opener.focus();
    element.open = true;
  };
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
