import * as v from 'valibot';
import { maybe, readableItems, Text, WebAddress } from './lenient';

export const AppUrlSchema = v.object({
  route_key: v.fallback(v.string(), ''),
  hostname: v.string(),
  url: maybe(WebAddress),
  status: v.fallback(v.picklist(['pending', 'provisioning', 'not_ready', 'active', 'failed']), 'pending'),
  error: maybe(Text),
});

export const InstallSchema = v.object({
  id: Text,
  html_url: maybe(WebAddress),
  urls: v.optional(readableItems(AppUrlSchema), []),
});

export type AppUrl = v.InferOutput<typeof AppUrlSchema>;
export type Install = v.InferOutput<typeof InstallSchema>;
