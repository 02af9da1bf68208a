import type { Listing, Shelf } from '../pages/front-page';
import { addOffer, offerLink } from '../platform/offers';
import { publishVersion } from '../platform/packages';
import type { Platform } from '../platform/platform';
import { type Sample, samples, USUAL_TERMS } from './samples';
import { NOTES_SCHEMA, NOTES_SCHEMA_2 } from './small-schemas';

export const SAMPLE_PACKAGE = 'pkg_notes';

/** Adds the sample offers, and a package for the seller's API to make products from. */
export function addSamples(platform: Platform): Shelf[] {
  publishVersion(platform, { package_id: SAMPLE_PACKAGE, version: '1.0.0', input_schema: NOTES_SCHEMA });
  publishVersion(platform, { package_id: SAMPLE_PACKAGE, version: '2.0.0', input_schema: NOTES_SCHEMA_2 });

  const list = ({ label, about, image, byClaimLink, ...own }: Sample): Listing => {
    const terms = { ...USUAL_TERMS, image_url: `${platform.url}/sandbox/images/${image}.svg`, ...own };
    const offer = addOffer(platform, terms);
    const link = byClaimLink
      ? `${platform.url}/sandbox/claim/${offer.short_hash}`
      : offerLink(platform, offer);
    return { name: terms.product_name, image: terms.image_url, link, label, about };
  };
  const shelves = Object.entries(samples(platform.url)).map(([title, all]) => ({
    title,
    listings: all.map(list),
  }));
  const link = `${platform.url}/i/notFound`;
  shelves
    .at(-1)
    ?.listings.push({ name: 'No such offer', link, label: 'Unknown link', about: 'A mistyped link.' });
  return shelves;
}
