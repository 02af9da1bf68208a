import * as v from 'valibot';
import { offerById, requireAllowed } from '../../platform/offers';
import { parseInput, textOfLength } from '../../platform/parse-input';
import type { Offer } from '../../platform/platform';
import { found } from '../../platform/refusal';
import { change, now } from '../../platform/versioned';
import type { JsonObject } from '../../schema/json';
import { anonymousOffer, customerOffer, sellerOffer } from '../views/offer-views';
import { type Call, ifMatchOf, type Operation, requireEtag, requireSeller } from './call';
import { createOffer } from './create-offer';
import { once } from './once';
import { pageOf } from './page-of';

export const OFFER_OPERATIONS: Operation[] = [
  { id: 'offers.resolve', route: 'GET /offers:resolve', anonymous: true, run: resolve },
  { id: 'offers.list', route: 'GET /offers', run: list },
  { id: 'offers.create', route: 'POST /offers', status: 201, run: create },
  {
    id: 'offers.get',
    route: 'GET /offers/{id}',
    run: (call) => sellerOffer(call.platform, sellersOffer(call)),
  },
  {
    id: 'offers.archive',
    route: 'POST /offers/{id}:archive',
    conditional: true,
    run: (call) => setArchived(call, true),
  },
  {
    id: 'offers.unarchive',
    route: 'POST /offers/{id}:unarchive',
    conditional: true,
    run: (call) => setArchived(call, false),
  },
];

function resolve({ platform, caller, query }: Call): JsonObject {
  const { short_hash } = parseInput(v.object({ short_hash: textOfLength(1, 64) }), query, 404);
  const offer = found(platform.offers.get(short_hash), 'offer');
  if (typeof caller !== 'object') return anonymousOffer(offer);
  requireAllowed(offer, caller);
  return customerOffer(platform, offer, caller);
}

function sellersOffer(call: Call): Offer {
  requireSeller(call);
  return found(offerById(call.platform, call.ids[0]), 'offer');
}

function list(call: Call): JsonObject {
  requireSeller(call);
  const { product_id } = call.query;
  const offers = [...call.platform.offers.values()].filter(
    ({ product }) => !product_id || product?.id === product_id,
  );
  return pageOf(call, offers.reverse(), (offer) => sellerOffer(call.platform, offer));
}

function create(call: Call): JsonObject {
  requireSeller(call);
  return once(call, 'create offer', () => createOffer(call));
}

function setArchived(call: Call, archived: boolean): JsonObject {
  const offer = sellersOffer(call);
  ifMatchOf(call);
  return once(call, `archive offer: ${archived}`, () => {
    if (archived !== (offer.archived_at !== undefined)) {
      requireEtag(call, offer);
      change(offer, { archived_at: archived ? now() : undefined });
    }
    return sellerOffer(call.platform, offer);
  });
}
