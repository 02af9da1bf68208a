import * as v from 'valibot';
import { within } from '../lib/within';
import { type Boot, BootSchema } from './boot';
import { prefetched } from './prefetch';

const CONFIG_WAIT_MS = 20_000;
// The offer is usually here before the script. If it is not, a skeleton is better than a blank page.
const OFFER_WAIT_MS = 200;

export async function readBoot(root: HTMLElement): Promise<Boot> {
  if (!prefetched) return v.parse(BootSchema, JSON.parse(root.dataset.boot ?? ''));
  const boot = v.parse(BootSchema, { config: await within(CONFIG_WAIT_MS, prefetched.config) });
  const landing = v.safeParse(BootSchema.entries.landing, await within(OFFER_WAIT_MS, prefetched.landing));
  return landing.success ? { ...boot, landing: landing.output } : boot;
}
