import * as v from 'valibot';
import { parseHex } from '../lib/colour';
import { parseFontFamilies } from '../lib/font-family';
import { httpUrl } from '../lib/http-url';

const parsableText = (parse: (text: string) => unknown, message: string) =>
  v.pipe(
    v.string(message),
    v.check((text) => parse(text) !== undefined, message),
  );

const address = (example: string) =>
  parsableText(httpUrl, `must be an http(s) address, such as "${example}"`);

const colour = (example: string) => parsableText(parseHex, `must be a hex colour, such as "${example}"`);

const text = (example: string) => {
  const message = `must be text, such as "${example}"`;
  return v.pipe(v.string(message), v.nonEmpty(message));
};

const ORIGIN_MESSAGE =
  'must be one site\'s origin, with no path or wildcard, such as "https://market.example.com"';
const MAX_RADIUS = 32;
const RADIUS_MESSAGE = `must be a number of pixels from 0 to ${MAX_RADIUS}, such as 8`;

const origin = v.pipe(
  v.string(ORIGIN_MESSAGE),
  v.check(
    (entry) => /^https?:\/\/[^/*?#@\s;,']+\/?$/i.test(entry) && httpUrl(entry) !== undefined,
    ORIGIN_MESSAGE,
  ),
  v.transform((entry) => new URL(entry).origin),
);

/** The keys of `brand` that an embed's attributes can override. */
export const AppearanceSchema = v.object({
  accent: v.optional(colour('#2451d6')),
  background: v.optional(colour('#faf6ee')),
  theme: v.optional(v.picklist(['light', 'dark', 'auto'], 'must be "light", "dark" or "auto"')),
  font: v.optional(
    parsableText(parseFontFamilies, 'must be a list of font families, such as "Georgia, serif"'),
  ),
  radius: v.optional(
    v.pipe(
      v.number(RADIUS_MESSAGE),
      v.check((pixels) => pixels >= 0 && pixels <= MAX_RADIUS, RADIUS_MESSAGE),
    ),
  ),
});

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
      ...AppearanceSchema.entries,
      logoUrl: v.optional(address('https://example.com/logo.svg')),
      faviconUrl: v.optional(address('https://example.com/favicon.png')),
      fontUrl: v.optional(address('https://example.com/font.woff2')),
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
