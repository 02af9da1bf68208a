// The two pages that the entry script draws itself, because React has not loaded or never will.
import type { Offer } from '../api/offer';
import { offerClosure } from '../api/offer-closure';
import { sleep } from '../api/retry';
import { isolate } from '../i18n/isolate';
import type { Locale } from '../i18n/load-locale';
import { within } from '../lib/within';

const PAINT_WAIT_MS = 200;

/**
 * On static hosting, shows an open offer from the template that `renderLandingTemplate` puts into index.html.
 * An element whose text is `{name}` gets the text of that name, and is removed if there is none.
 */
export async function paintLanding(
  root: HTMLElement,
  offer: Offer,
  brand: string | undefined,
  { messages }: Locale,
  onClaim: () => void,
): Promise<void> {
  const template = document.querySelector<HTMLTemplateElement>('template#landing');
  if (!template || offerClosure(offer)) return;
  const { landing, unnamedProduct } = messages.offer;
  const title = landing.title(isolate(offer.product_name ?? unnamedProduct));
  const texts: Record<string, string | undefined> = { ...landing, title, brand };

  for (const element of template.content.querySelectorAll('*')) {
    const name = /^\{(\w+)\}$/.exec(element.innerHTML)?.[1];
    if (name && texts[name]) element.textContent = texts[name];
    else if (name) element.remove();
  }
  template.content.querySelector('form')?.addEventListener('submit', (event) => {
    event.preventDefault();
    event.submitter?.setAttribute('aria-disabled', 'true');
    onClaim();
  });
  root.append(template.content);
  // Starting the app would keep this from being painted. A hidden tab paints nothing.
  await within(PAINT_WAIT_MS, new Promise(requestAnimationFrame));
  await sleep(0);
}

/** Lets `render` replace the painted button without losing a press that has begun on it, or the focus. */
export async function replacePainted(root: HTMLElement, render: () => void): Promise<void> {
  while (root.querySelector('button:active')) await sleep(50);
  const hadFocus = root.contains(document.activeElement);
  render();
  if (hadFocus) root.querySelector<HTMLElement>('main button')?.focus();
}

export function showNotStarted(root: HTMLElement, { messages: { common } }: Locale): void {
  root.innerHTML =
    '<div class="page"><div class="page-body"><main data-step="unavailable" class="stack"><h1></h1><p class="muted"></p><button type="submit" class="button button-primary"></button></main></div></div>';
  const texts = [common.notStarted.title, common.notStarted.body, common.reload];
  root.querySelectorAll('main > *').forEach((element, index) => {
    element.textContent = texts[index] ?? '';
  });
  root.querySelector('button')?.addEventListener('click', () => location.reload());
  document.title = common.notStarted.title;
}
