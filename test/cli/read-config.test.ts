import { describe, expect, test } from 'vitest';
import { readConfig } from '../../src/cli/commands/read-config';
import { configFile } from '../server/support/config-file';

const oidc = { issuer: 'https://id.example.com', clientId: 'wizard' };
const deviceFlow = { baseUrl: 'https://auth.example.com/api/auth', clientId: 'wizard' };
const valid = { apiBaseUrl: 'https://api.example.com/v1', oidc };
const read = (content) => readConfig(configFile(content));

test('fills in the defaults', async () => {
  expect(await read(valid)).toEqual({
    apiBaseUrl: 'https://api.example.com/v1',
    oidc: { ...oidc, scope: 'openid email' },
    proxyApi: false,
    embedOrigins: [],
    brand: {},
    basePath: '/',
  });
});

test('deviceFlow can stand in for oidc', async () => {
  expect((await read({ ...valid, oidc: undefined, deviceFlow })).deviceFlow).toEqual(deviceFlow);
});

test('embedding sites can stand in for oidc', async () => {
  const config = await read({ ...valid, oidc: undefined, embedOrigins: ['https://Market.example.com/'] });
  expect(config.embedOrigins).toEqual(['https://market.example.com']);
});

test.each(['shop', '/shop', 'shop/', '/shop/'])('basePath %s is /shop/', async (basePath) => {
  expect((await read({ ...valid, basePath })).basePath).toBe('/shop/');
});

describe('files as people save them', () => {
  const text = JSON.stringify({ ...valid, brand: { name: 'Müller' } }, null, 2);
  const utf16 = (source) => Buffer.from(source, 'utf16le');
  test.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', utf16(`\uFEFF${text}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
  ])('%s', async (_, content) => {
    expect((await read(content)).brand.name).toBe('Müller');
  });

  test.each([
    ['a legacy code page', Buffer.from(text, 'latin1'), 'line 8: this is not UTF-8'],
    ['a missing comma', '{\r\n "a": 1\r\n "b": 2\r\n}', 'line 3, column 2: a comma is missing'],
    ['a trailing comma', '{\n "a": 1,\n}', /line 3.*comma too many/],
    ['a comment', '{\n // note\n}', /line 2.*no comments/],
    ['curly quotes', '{\n “a”: 1\n}', /line 2.*straight double quotes/],
    ['a repeated key', '{"oidc": {"scope": "a",\n"scope": "b"}}', /line 2.*oidc.scope is given twice/],
    ['nothing', ' \n', 'the file is empty'],
    ['a list', '[]', 'The config must be an object'],
    ['endless nesting', '['.repeat(100_000), 'nested too deeply'],
  ])('%s is refused with its cause', async (_, content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

test.each([
  [{ apiBaseUrl: undefined }, 'apiBaseUrl is missing. It must be an http(s) address, such as'],
  [{ apiBaseUrl: 'api.example.com' }, 'apiBaseUrl must be an http(s) address'],
  [{ apiBaseUrl: 'https://me:pw@api.example.com' }, 'apiBaseUrl must have no user name'],
  [{ apiBaseUrl: 'https://api.example.com/v1?key=1' }, 'apiBaseUrl must have no user name'],
  [{ apiBaseUrl: 'https://api;example.com/v1' }, 'apiBaseUrl has a host name with characters'],
  [{ apiBaseURL: 'x' }, 'apiBaseURL is not a known key. Did you mean apiBaseUrl?'],
  [{ embedOrigin: [] }, 'Did you mean embedOrigins?'],
  [{ accent: '#fff' }, 'Did you mean brand.accent?'],
  [{ oidc: { ...oidc, client_id: 'x' } }, 'oidc.client_id is not a known key. Did you mean oidc.clientId?'],
  [{ constructor: 1 }, 'constructor is not a known key. Remove it, or use one of: apiBaseUrl,'],
  [{ oidc: { ...oidc, clientSecret: 'x' } }, 'the config is public'],
  [{ oidc: undefined }, /oidc is missing.*embedOrigins/],
  [{ oidc: null }, 'oidc must be an object in { }, with keys from: issuer, clientId'],
  [{ oidc: { issuer: oidc.issuer } }, 'oidc.clientId is missing. It must be text'],
  [{ oidc: { ...oidc, issuer: `${oidc.issuer}/.well-known/openid-configuration` } }, 'the issuer itself'],
  [{ deviceFlow }, 'oidc and deviceFlow are both set'],
  [{ oidc: undefined, deviceFlow: { clientId: 'w' } }, 'deviceFlow.baseUrl is missing'],
  [{ oidc: undefined, deviceFlow: { ...deviceFlow, client_id: 'w' } }, 'Did you mean deviceFlow.clientId?'],
  [
    { oidc: undefined, deviceFlow: { ...deviceFlow, baseUrl: 'https://a.example/?b' } },
    'deviceFlow.baseUrl must have no',
  ],
  [{ proxyApi: 'true' }, 'proxyApi must be true or false'],
  [{ embedOrigins: ['https://a.example', '*'] }, "embedOrigins[1] must be one site's origin"],
  [{ brand: { accent: 'blue' } }, 'brand.accent must be a hex colour'],
  [{ brand: { supportUrl: 'javascript:alert(1)' } }, 'brand.supportUrl must be an http(s) address'],
  [{ brand: { termsUrl: 'terms.html' } }, 'brand.termsUrl must be an http(s) address'],
  [{ brand: { background: 'transparent' } }, 'brand.background must be a hex colour'],
  [{ brand: { theme: 'night' } }, 'brand.theme must be "light", "dark" or "auto"'],
  [{ brand: { font: 'Georgia; color: red' } }, 'brand.font must be a list of font families'],
  [{ brand: { radius: '8px' } }, 'brand.radius must be a number of pixels from 0 to 32'],
  [{ brand: { radius: -1 } }, 'brand.radius must be a number of pixels'],
  [{ brand: { radius: 33 } }, 'brand.radius must be a number of pixels'],
  [{ brand: { logoUrl: 'logo.svg' } }, 'brand.logoUrl must be an http(s) address'],
  [{ brand: { faviconUrl: 'javascript:1' } }, 'brand.faviconUrl must be an http(s) address'],
  [{ brand: { fontUrl: 'https://*;a/font.woff2' } }, 'brand.fontUrl has a host name with characters'],
  [
    { brand: { fontUrl: 'https://fonts.example.com/css2?family=Inter' } },
    'brand.fontUrl must be a font file',
  ],
  [{ brand: { logo: 'https://example.com/logo.svg' } }, 'brand.logo is not a known key'],
  [{ basePath: '/a/../"' }, 'basePath must be a path'],
])('%j is refused with the key and the fix', async (change, message) => {
  await expect(read({ ...valid, ...change })).rejects.toThrow(message);
});

test('lists every problem at once', async () => {
  await expect(read({ proxyApi: 1, brand: { name: '' } })).rejects.toThrow(
    /apiBaseUrl is missing.*\n.*proxyApi must.*\n.*brand.name must/,
  );
});

test('names a file that is not there', async () => {
  await expect(readConfig('absent.json')).rejects.toThrow('absent.json: there is no such file');
});
