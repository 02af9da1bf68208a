import * as v from 'valibot';
import { OfferSchema } from '../api/offer';
import { ConfigSchema } from '../config/config';
import { createChunk } from '../lib/chunk';
import { withTimeout } from '../lib/time';
import { offerHashIn } from './address';

const CONFIG_TIMEOUT_MS = 20_000;

// A reload could interrupt the token request on the return from sign-in, and send its code a second time.
const prefetchChunk = createChunk<typeof import('./prefetch') | undefined>(() => import('./prefetch'), {
  fallback: undefined,
});

const BootSchema = v.object({
  config: ConfigSchema,
  /** The language tag that the page was rendered in. */
  language: v.optional(v.string()),
  /** What anyone with the link may see. Never anything from a signed-in reply. */
  landing: v.optional(v.object({ hash: v.string(), offer: OfferSchema })),
});

/** What the app starts from. `serve` puts it in `data-boot` on the root element, which saves two round trips. */
export type Boot = v.InferOutput<typeof BootSchema>;

export const isFromServe = (root: HTMLElement): boolean => root.dataset.boot !== undefined;

export async function readBoot(root: HTMLElement): Promise<Boot> {
  if (isFromServe(root)) return v.parse(BootSchema, JSON.parse(root.dataset.boot ?? ''));

  const prefetched = await prefetchChunk.load();
  if (!prefetched) throw new Error('The script that requests config.json did not load.');
  const config = await withTimeout(CONFIG_TIMEOUT_MS, prefetched.config)
    .then((json) => v.parse(ConfigSchema, json))
    .catch((error: unknown) => {
      const [issue] = v.isValiError(error) ? error.issues : [];
      const reason = issue ? `${v.getDotPath(issue) ?? 'The file'}: ${issue.message}.` : error;
      throw new Error(`config.json is unusable. ${reason}`);
    });
  const hash = offerHashIn(location.pathname, document.baseURI);
  // The offer is used only if it has already arrived. Otherwise the app shows a skeleton and requests it itself.
  const offer = hash === prefetched.hash ? await Promise.race([prefetched.offer, undefined]) : undefined;
  const landing = v.safeParse(BootSchema.entries.landing, { hash, offer });
  return { config, landing: landing.success ? landing.output : undefined };
}
