import * as v from 'valibot';
import { httpUrl } from '../lib/http-url';
import { maybe, Seconds, Text, validItems, WebAddress } from './lenient';

const CLIENT_ADDRESS = /^((grpc|ws|http)s?:\/\/\S+|[\w.-]+:\d+)$/i;

export const AppUrlSchema = v.pipe(
  v.object({
    route_key: v.fallback(v.string(), ''),
    hostname: v.string(),
    url: maybe(Text),
    protocol: v.fallback(v.string(), 'http'),
    status: v.fallback(v.picklist(['pending', 'provisioning', 'not_ready', 'active', 'failed']), 'pending'),
    error: maybe(Text),
  }),
  v.transform(({ url, ...rest }) => ({
    ...rest,
    url: httpUrl(url),
    /** What to paste into a client, where a browser cannot open it. */
    address: url && CLIENT_ADDRESS.test(url) ? url : rest.hostname,
  })),
);

export const InstallSchema = v.object({
  id: Text,
  html_url: maybe(WebAddress),
  state: maybe(Text),
  urls: v.optional(validItems(AppUrlSchema), []),
  /** Without a date, the cleanup has been cancelled. */
  demo_cleanup: maybe(v.object({ cleanup_at: maybe(Seconds) })),
});

export type AppUrl = v.InferOutput<typeof AppUrlSchema>;
export type Install = v.InferOutput<typeof InstallSchema>;
