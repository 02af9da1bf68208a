// SHIM
export { type OfferClosure, offerClosure } from './offer-terms';
