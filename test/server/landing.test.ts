import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { acceptedValues } from '../../src/server/http/resource';
import { publicOffers } from '../../src/server/page/public-offers';
import { startWizard } from './support/start-wizard';
import { never, stubServer } from './support/stub-server';

const OFFER = {
  id: 'of_1',
  status: 'active',
  product_name: 'Notes',
  seller_name: 'Acme',
  image_url: 'https://cdn.example/notes.png',
};

async function start(answer, config = {}) {
  const api = await stubServer(answer);
  const url = await startWizard({ apiBaseUrl: api.url, ...config });
  const open = async (path, headers?) =>
    new JSDOM(await (await fetch(url + path, { headers })).text(), { virtualConsole: new VirtualConsole() })
      .window.document;
  // On a busy machine the first request may outlast the server's patience, and get the shell.
  const rendered = (path, headers?) =>
    vi.waitFor(
      async () => {
        const page = await open(path, headers);
        expect(page.querySelector('main')).not.toBeNull();
        return page;
      },
      { timeout: 20_000 },
    );
  return { api, open, rendered };
}

const meta = (page, name) => page.querySelector(`meta[property="${name}"], meta[name="${name}"]`)?.content;

test('an offer arrives rendered, ready to unfurl', async () => {
  const { rendered } = await start(() => ({ body: OFFER }), { brand: { name: 'Shop' } });
  const page = await rendered('/i/aB3).?utm_source=mail');
  expect(page.querySelector('main').dataset.step).toBe('offer');
  expect(page.title).toBe('Install Notes');
  expect(
    ['og:title', 'og:description', 'og:image', 'og:site_name', 'robots'].map((name) => meta(page, name)),
  ).toEqual(['Notes', 'Offered by Acme', OFFER.image_url, 'Shop', 'noindex']);
  expect(page.querySelector('link[rel=stylesheet]:not([disabled])')).toBeNull();
});

test('a closed offer says so, in the page and in the preview', async () => {
  const page = await (await start(() => ({ body: { ...OFFER, status: 'expired' } }))).rendered('/i/aB3');
  expect(page.querySelector('h1').textContent).toBe('This offer has expired');
  expect(meta(page, 'og:description')).toBe('This offer has expired');
});

test('seller text stays text everywhere', async () => {
  const text = `</title>"'><script>alert(1)</script><!-- $& $' &amp; <div id="root"></div>`;
  const offer = { ...OFFER, product_name: text, seller_name: text, notes: text, image_url: 'javascript:1' };
  const page = await (await start(() => ({ body: offer }))).rendered(
    `/i/aB3?lang=${encodeURIComponent(text)}`,
  );
  expect(page.querySelectorAll('script:not([src^="./assets/"]), #root')).toHaveLength(1);
  expect(page.title).toBe(`Install ${text}`);
  expect(meta(page, 'og:title')).toBe(text);
  expect(meta(page, 'og:image')).toBeUndefined();
  expect(JSON.parse(page.getElementById('root').dataset.boot).landing.offer.notes).toBe(text);
});

test("the visitor's credentials never reach the API, and no pre-fill reaches the page", async () => {
  const body = { ...OFFER, field_values: { key: { value: 'hunter2' } }, allowed_emails: ['a@example.com'] };
  const { api, rendered } = await start(() => ({ body }));
  const page = await rendered('/i/aB3', { authorization: 'Bearer token', cookie: 'session=1' });
  expect(JSON.stringify(api.requests)).not.toMatch(/authorization|cookie/);
  expect(page.documentElement.outerHTML).not.toMatch(/hunter2|a@example.com/);
});

test.each([
  ['is silent', never],
  ['fails', () => ({ status: 502, body: '<html>' })],
  ['sends something else', () => ({ body: { hello: 1 } })],
  ['knows no such offer', () => ({ status: 404 })],
])('when the API %s, the shell is sent', async (_, answer) => {
  const { api, open } = await start(answer);
  const root = (await open('/i/aB3')).getElementById('root');
  expect(root.innerHTML).toBe('');
  expect(JSON.parse(root.dataset.boot)).toEqual({ config: expect.objectContaining({ apiBaseUrl: api.url }) });
});

test('the link decides the language, then the browser', async () => {
  const { rendered } = await start(() => ({ body: OFFER }));
  const language = async (query, header) =>
    (await rendered(`/i/aB3${query}`, { 'accept-language': header })).documentElement.lang;
  expect(await language('', 'tlh, en-GB;q=0.5, en-AU;q=0.8')).toBe('en-AU');
  expect(await language('?lang=en-IE', 'en-AU')).toBe('en-IE');
  expect(await language('?lang=%3F', '*')).toBe('en');
  expect(acceptedValues('fr;q=0, de ; q=0.3,,es')).toEqual(['es', 'de']);
});

test('visitors share one lookup, for ten seconds, and the case of the hash counts', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  let status = 'active';
  const api = await stubServer(() => ({ body: { ...OFFER, status } }));
  const find = publicOffers(api.url);
  await Promise.all(Array.from({ length: 20 }, () => find('aB3')));
  status = 'archived';
  vi.advanceTimersByTime(9_000);
  expect((await find('aB3')).offer.status).toBe('active');
  expect(api.requests).toHaveLength(1);
  expect((await find('ab3')).offer.status).toBe('archived');
  vi.advanceTimersByTime(1_001);
  expect((await find('aB3')).offer.status).toBe('archived');
});

test('a flood of hashes holds a bounded number of lookups and entries', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const calls = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => Response.json(OFFER));
  onTestFinished(() => {
    vi.useRealTimers();
    calls.mockRestore();
  });
  const find = publicOffers((await stubServer(never)).url);
  for (let round = 0; round < 6; round++) {
    const found = await Promise.all(Array.from({ length: 250 }, (_, index) => find(`r${round}n${index}`)));
    expect(found.filter(Boolean)).toHaveLength(200);
  }
  calls.mockClear();
  await find('r5n0');
  expect(calls).toHaveBeenCalledTimes(0);
  await find('r0n0');
  expect(calls).toHaveBeenCalledTimes(1);
});

test.each([
  ['none', '/shop/i/aB3?lang=de'],
  ['cross-site', '/shop/i/aB3?lang=de'],
  ['same-site', '/shop/i/aB3?lang=de'],
  ['same-origin', null],
  [undefined, null],
])('an early click with Sec-Fetch-Site %s is sent on to %s', async (site, location) => {
  const url = await startWizard({ basePath: '/shop/' });
  const headers = site ? { 'sec-fetch-site': site } : undefined;
  const reply = await fetch(`${url}/shop/i/aB3?claim=1&lang=de`, { headers, redirect: 'manual' });
  expect([reply.status, reply.headers.get('location')]).toEqual([location ? 303 : 200, location]);
});

test.each(['%23draft=d&claim_token=T0KEN', '?lang=de%23draft%3Dd%26claim_token%3DT0KEN'])(
  'a claim token in %s reaches neither the markup, the log nor the API',
  async (claim) => {
    const logs = ['log', 'warn', 'error'].map((level: any) => vi.spyOn(console, level));
    onTestFinished(() => void vi.restoreAllMocks());
    const { api, rendered } = await start(() => ({ body: OFFER }));
    const page = await rendered(`/i/aB3${claim}`);
    expect(page.querySelector('main').dataset.step).toBe('offer');
    expect(page.documentElement.outerHTML).not.toContain('T0KEN');
    expect(JSON.stringify([api.requests.map(({ url }) => url), logs.map((log) => log.mock.calls)])).toMatch(
      /aB3(?!.*T0KEN)/,
    );
  },
);
