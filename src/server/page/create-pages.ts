import { LRUCache } from 'lru-cache';
import type { Config } from '../../config/config';
import { withTimeout } from '../../lib/time';
import type { DiscoveryCache } from '../http/discovery';
import { compressed, type Resource, sendResource } from '../http/resource';
import { COMMON_HEADERS } from '../http/security-headers';
import { landingContent } from './landing-content';
import { pagePolicy } from './page-policy';
import { type PageContent, pageTemplate } from './page-template';
import { publicOffers } from './public-offers';
import { visitorLocale } from './visitor-locale';

// After this the empty shell is sent, so that its script loads while the API is still answering.
const RENDER_TIMEOUT_MS = 800;
const MAX_PAGES = 500;

const PAGE_HEADERS = {
  ...COMMON_HEADERS,
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'private, no-cache',
  'x-robots-tag': 'noindex',
  vary: 'accept-encoding, accept-language, sec-fetch-dest',
};

/**
 * The callback page is the same whatever its query. The page refetches it as a sign-in begins, and a
 * browser that knows No-Vary-Search then returns from sign-in without a request.
 */
const CALLBACK_HEADERS = {
  ...PAGE_HEADERS,
  'cache-control': 'private, max-age=600',
  'no-vary-search': 'params=("code" "state" "iss" "session_state")',
  vary: 'accept-encoding',
};

/** `hash` and `lang` are those of an offer's link. */
type SendPage = (request: Request, hash?: string, lang?: string) => Promise<Response>;

/** Sends an offer's page already rendered when it can, and otherwise the shell. */
export function createPages(
  config: Config,
  basePath: string,
  files: Map<string, Resource>,
  discovery: DiscoveryCache,
): SendPage {
  const template = pageTemplate(files, basePath, config.brand);
  const findOffer = publicOffers(config.apiBaseUrl);
  // A key holds every input of its page, so an entry cannot go stale.
  const pages = new LRUCache<string, Promise<Resource>>({ max: MAX_PAGES });
  const build = (content: PageContent): Promise<Resource> =>
    compressed(
      new TextEncoder().encode(template.fill(content)),
      content.isCallback ? CALLBACK_HEADERS : PAGE_HEADERS,
    );
  const shell = build({ boot: { config } });
  const callback = build({ boot: { config }, isCallback: true });

  async function landing(hash: string, lang: string, acceptLanguage: string | null): Promise<Resource> {
    const found = await findOffer(hash);
    if (!found) return shell;
    const locale = await visitorLocale(lang, acceptLanguage);
    const key = `${hash} ${locale.tag} ${found.fingerprint} ${lang}`;
    if (!pages.has(key)) pages.set(key, build(landingContent(config, found.offer, { hash, locale, lang })));
    return pages.get(key) ?? shell;
  }

  async function landingOrShell(hash: string, lang: string, request: Request): Promise<Resource> {
    let page = await shell;
    const rendering = landing(hash, lang, request.headers.get('accept-language')).then(
      (rendered) => {
        page = rendered;
      },
      (error: unknown) =>
        console.error('A landing page could not be rendered, so the shell was sent.', error),
    );
    await withTimeout(RENDER_TIMEOUT_MS, Promise.all([rendering, discovery.ready()]));
    return page;
  }

  return async (request, hash, lang = '') => {
    // A frame shows nothing until its host has answered, and only the host knows the theme.
    const isFramed = request.headers.get('sec-fetch-dest') === 'iframe';
    const isCallback = new URL(request.url).pathname === `${basePath}auth/callback`;
    // The callback calls the provider's endpoints at once, so its policy has to wait for them.
    const page = await (hash && !isFramed
      ? landingOrShell(hash, lang, request)
      : discovery.ready().then(() => (isCallback ? callback : shell)));
    const policy = pagePolicy(config, template.styleHash, discovery.current());
    return sendResource(
      { ...page, headers: { ...page.headers, 'content-security-policy': policy } },
      request,
    );
  };
}
