import type { Offer } from '../api/offer';
import { offerClosure } from '../api/offer-closure';
import { sleep } from '../api/retry';
import { isolate } from '../i18n/isolate';
import type { Locale } from '../i18n/load-locale';
import { within } from '../lib/within';

const PAINT_WAIT_MS = 200;

/**
 * On static hosting, shows an open offer before React has loaded, from the template that `renderLandingTemplate`
 * puts into index.html. An element whose text is `{name}` gets the text of that name, and is removed if there is none.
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
    onClaim();
  });
  root.append(template.content);
  // Starting the app would keep this from being painted. A hidden tab paints nothing.
  await within(PAINT_WAIT_MS, new Promise(requestAnimationFrame));
  await sleep(0);
}
