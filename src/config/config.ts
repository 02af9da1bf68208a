import * as v from 'valibot';
import { httpUrl } from '../lib/http-url';

const address = (example: string) => {
  const message = `must be an http(s) address, such as "${example}"`;
  return v.pipe(
    v.string(message),
    v.check((text) => httpUrl(text) !== undefined, message),
  );
};

const text = (example: string) => {
  const message = `must be text, such as "${example}"`;
  return v.pipe(v.string(message), v.nonEmpty(message));
};

const ORIGIN_MESSAGE =
  'must be one site\'s origin, with no path or wildcard, such as "https://market.example.com"';
const ACCENT_MESSAGE = 'must be a hex colour, such as "#2451d6"';

const origin = v.pipe(
  v.string(ORIGIN_MESSAGE),
  v.check(
    (entry) => /^https?:\/\/[^/*?#@\s;,']+\/?$/i.test(entry) && httpUrl(entry) !== undefined,
    ORIGIN_MESSAGE,
  ),
  v.transform((entry) => new URL(entry).origin),
);

/** What the page reads from `config.json`. Each message completes a sentence that starts with the key. */
export const ConfigSchema = v.object({
  apiBaseUrl: address('https://api.akua.dev/v1'),
  proxyApi: v.optional(v.boolean('must be true or false'), false),
  oidc: v.optional(
    v.object({
      issuer: address('https://id.example.com'),
      clientId: text('wizard'),
      scope: v.optional(text('openid email'), 'openid email'),
      resource: v.optional(text('https://api.akua.dev')),
      audience: v.optional(text('https://api.akua.dev')),
    }),
  ),
  deviceFlow: v.optional(
    v.object({
      baseUrl: address('https://akua.dev/api/auth'),
      clientId: text('wizard'),
      scope: v.optional(text('platform')),
    }),
  ),
  embedOrigins: v.optional(v.array(origin, 'must be a list of origins'), []),
  brand: v.optional(
    v.object({
      name: v.optional(text('Example')),
      accent: v.optional(v.pipe(v.string(ACCENT_MESSAGE), v.regex(/^#([\da-f]{3}){1,2}$/i, ACCENT_MESSAGE))),
      supportUrl: v.optional(address('https://example.com/help')),
      termsUrl: v.optional(address('https://example.com/terms')),
      privacyUrl: v.optional(address('https://example.com/privacy')),
    }),
    {},
  ),
});

export type Config = v.InferOutput<typeof ConfigSchema>;
export type OidcConfig = NonNullable<Config['oidc']>;
export type DeviceFlowConfig = NonNullable<Config['deviceFlow']>;
