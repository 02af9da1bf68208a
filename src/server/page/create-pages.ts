import { LRUCache } from 'lru-cache';
import type { Config } from '../../config/config';
import { within } from '../../lib/within';
import { shortHash } from '../../offer/short-hash';
import { COMMON_HEADERS, pagePolicy } from '../security-headers';
import { compressed, type Resource, sendResource } from '../static/resource';
import { landingContent } from './landing-content';
import { type PageContent, pageTemplate } from './page-template';
import { publicOffers } from './public-offers';
import { watchSignInOrigins } from './sign-in-origins';
import { visitorLocale } from './visitor-locale';

// Past this, the customer is better served by the shell, whose script loads while the API thinks.
const PATIENCE_MS = 800;
const MAX_PAGES = 500;

const PAGE_HEADERS = {
  ...COMMON_HEADERS,
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'private, no-cache',
  'x-robots-tag': 'noindex',
  vary: 'accept-encoding, accept-language, sec-fetch-dest',
};

/** `path` has no prefix and no leading slash. */
type SendPage = (request: Request, path: string, query: URLSearchParams) => Promise<Response>;

/** Sends an offer's page already rendered when it can, and otherwise the shell. */
export function createPages(config: Config, basePath: string, files: Map<string, Resource>): SendPage {
  const template = pageTemplate(files, basePath, config.brand.accent);
  const signInOrigins = watchSignInOrigins(config.oidc?.issuer);
  const findOffer = publicOffers(config.apiBaseUrl);
  // A key holds all that its page is made from, so an entry cannot go stale.
  const pages = new LRUCache<string, Promise<Resource>>({ max: MAX_PAGES });
  const build = (content: PageContent): Promise<Resource> =>
    compressed(new TextEncoder().encode(template.fill(content)), PAGE_HEADERS);
  const shell = build({ boot: { config } });

  async function landing(hash: string, lang: string, acceptLanguage: string | null): Promise<Resource> {
    const found = await findOffer(hash);
    if (!found) return shell;
    const locale = await visitorLocale(lang, acceptLanguage);
    const key = `${hash} ${locale.tag} ${found.fingerprint} ${lang}`;
    let page = pages.get(key);
    if (!page) {
      page = build(landingContent(config, found.offer, { hash, locale, lang }));
      pages.set(key, page);
    }
    return page;
  }

  async function landingInTime(hash: string, lang: string, request: Request): Promise<Resource> {
    let page = await shell;
    const rendering = landing(hash, lang, request.headers.get('accept-language')).then(
      (rendered) => {
        page = rendered;
      },
      (error: unknown) =>
        console.error('A landing page could not be rendered, so the shell was sent.', error),
    );
    await within(PATIENCE_MS, Promise.all([rendering, signInOrigins.ready()]));
    return page;
  }

  let policy = { origins: [] as string[], text: '' };
  function currentPolicy(): string {
    const origins = signInOrigins.current();
    if (origins !== policy.origins)
      policy = { origins, text: pagePolicy(config, origins, [template.styleHash]) };
    return policy.text;
  }

  return async (request, path, query) => {
    // A frame shows nothing until its host has answered, and only the host knows the theme.
    const isFramed = request.headers.get('sec-fetch-dest') === 'iframe';
    const hash = !isFramed && path.startsWith('i/') && shortHash(path.slice('i/'.length));
    // The callback calls the provider's endpoints at once, so its policy has to wait for them.
    const page = await (hash
      ? landingInTime(hash, query.get('lang') ?? '', request)
      : signInOrigins.ready().then(() => shell));
    const headers = { ...page.headers, 'content-security-policy': currentPolicy() };
    return sendResource({ ...page, headers }, request);
  };
}
