import * as v from 'valibot';
import { sleep } from '../api/retry';
import { within } from '../lib/within';
import { type Boot, BootSchema } from './boot';
import { offerHashIn } from './own-route';

const CONFIG_WAIT_MS = 20_000;
// The offer is usually here before the app's script. If it is not, a skeleton is better than a blank page.
const OFFER_WAIT_MS = 200;

export const isFromServe = (root: HTMLElement): boolean => root.dataset.boot !== undefined;

/** `app` is the app's script, which is loading meanwhile. On static hosting, `onConfig` runs beside the offer's request. */
export async function readBoot(
  root: HTMLElement,
  app: Promise<unknown>,
  onConfig?: (config: Boot['config']) => Promise<void>,
): Promise<Boot> {
  if (isFromServe(root)) return v.parse(BootSchema, JSON.parse(root.dataset.boot ?? ''));
  const prefetched = await import('./prefetch');
  const boot = v.parse(BootSchema, { config: await within(CONFIG_WAIT_MS, prefetched.config) });
  await onConfig?.(boot.config);
  const hash = offerHashIn(location.pathname, document.baseURI);
  if (hash !== prefetched.hash) return boot;
  const offer = await Promise.race([prefetched.offer, app.then(() => sleep(OFFER_WAIT_MS))]);
  const landing = v.safeParse(BootSchema.entries.landing, { hash, offer });
  return landing.success ? { ...boot, landing: landing.output } : boot;
}
