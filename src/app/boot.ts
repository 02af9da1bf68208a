import * as v from 'valibot';
import { OfferSchema } from '../api/offer';
import { ConfigSchema } from '../config/config';

export const BootSchema = v.object({
  config: ConfigSchema,
  /** The language tag that the page was rendered in. */
  language: v.optional(v.string()),
  /** What anyone with the link may see. Never anything from a signed-in reply. */
  landing: v.optional(v.object({ hash: v.string(), offer: OfferSchema })),
});

/** What the app starts from. `serve` puts it in `data-boot` on the root element, which saves two round trips. */
export type Boot = v.InferOutput<typeof BootSchema>;
