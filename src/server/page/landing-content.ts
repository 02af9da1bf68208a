import type { Offer } from '../../api/offer';
import { offerClosure } from '../../api/offer-terms';
import { renderLanding } from '../../app/render-landing';
import type { Config } from '../../config/config';
import type { Locale } from '../../i18n/locale';
import type { PageContent } from './page-template';

interface Visit {
  hash: string;
  locale: Locale;
  /** The link's `lang` parameter, which the page's form repeats. */
  lang: string;
}

/** An offer's page, with the tags for link previews. Those leave out the seller's note, which is for the customer. */
export function landingContent(config: Config, offer: Offer, { hash, locale, lang }: Visit): PageContent {
  const messages = locale.messages.offer;
  const boot = { config, language: locale.tag, landing: { hash, offer } };
  const product = offer.product_name ?? messages.unnamedProduct;
  const closure = offerClosure(offer);
  const deadEnd = closure && messages.deadEnds[closure].title;
  const description =
    deadEnd ?? (offer.seller_name ? messages.soldBy(offer.seller_name) : messages.landing.lead);
  return {
    boot,
    title: deadEnd ? `${deadEnd} – ${product}` : messages.landing.title(product),
    meta: {
      description,
      'og:type': 'website',
      'og:title': product,
      'og:description': description,
      'og:image': offer.image_url,
      'og:site_name': config.brand.name,
      'twitter:card': 'summary',
    },
    markup: renderLanding(boot, locale, `/i/${hash}?${new URLSearchParams({ lang })}`),
  };
}
