import * as v from 'valibot';
import { OfferSchema } from '../api/offer';
import { ConfigSchema } from '../config/config';

const BootSchema = v.object({
  config: ConfigSchema,
  /** The language tag that the page was rendered in. */
  language: v.optional(v.string()),
  /** What anyone with the link may see. Never anything from a signed-in reply. */
  landing: v.optional(v.object({ hash: v.string(), offer: OfferSchema })),
});

/** What `serve` hands the page in `data-boot` on the root element, to save it two round trips. */
export type Boot = v.InferOutput<typeof BootSchema>;

const TIME_LIMIT_MS = 20_000;

export async function readBoot(root: HTMLElement): Promise<Boot> {
  if (root.dataset.boot) return v.parse(BootSchema, JSON.parse(root.dataset.boot));
  const response = await fetch(new URL('config.json', document.baseURI), {
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  });
  return { config: v.parse(ConfigSchema, await response.json()) };
}
