// Imports nothing, so that a site needs no other package's types. The compiler checks these steps against the app's.

export type OfferWizardStep =
  | 'loading'
  | 'offer'
  | 'workspace'
  | 'compute'
  | 'worker'
  | 'configure'
  | 'review'
  | 'payment'
  | 'install'
  | 'done'
  | 'ended'
  | 'unavailable';

export interface TokenRequest {
  /** The customer has just pressed a button, so you may prompt them to sign in. */
  interactive: boolean;
  /** The last token is no longer usable: do not return a cached one. */
  refresh: boolean;
}

type MaybeToken = string | null | undefined;

/** Returns the customer's access token for the platform, or nothing when nobody is signed in. */
export type GetToken = (request: TokenRequest) => MaybeToken | Promise<MaybeToken>;

/** The `detail` of each `offer-wizard:…` event. */
export interface OfferWizardDetails {
  ready: { offer: string };
  step: { offer: string; step: OfferWizardStep };
  complete: {
    offer: string;
    installId: string | undefined;
    urls: string[];
    /** Whether the app answers at its addresses. If not, the event comes again when it does. */
    ready: boolean;
    /** The order's reference, which the customer sees too. */
    reference: string | undefined;
  };
  /** `reference` is absent where there is no order. */
  error: { offer: string; reason: string; reference: string | undefined };
  close: { offer: string };
}

export type OfferWizardEventMap = {
  [Name in keyof OfferWizardDetails as `offer-wizard:${Name}`]: CustomEvent<OfferWizardDetails[Name]>;
};

export interface OfferWizardElement extends HTMLElement {
  /** The short hash that follows `/i/` in the offer's link. */
  offer: string | undefined;
  /** Where the wizard is served. The default is the folder that `embed.js` came from. */
  baseUrl: string | undefined;
  mode: 'inline' | 'modal' | undefined;
  theme: 'light' | 'dark' | 'auto' | undefined;
  /** A hex colour. */
  accent: string | undefined;
  /** A CSS font family list. */
  font: string | undefined;
  /** The corner radius in pixels. */
  radius: string | undefined;
  /** A hex colour, or `transparent`. */
  background: string | undefined;
  /** `none` hides the product summary. */
  summary: 'none' | undefined;
  /** Whether the dialog is showing, in modal mode. */
  open: boolean;
  getToken: GetToken | undefined;
  /** Has the wizard forget its customer. Resolves once it has, or after 5 seconds without an answer. */
  signOut(): Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    'offer-wizard': OfferWizardElement;
  }
  interface GlobalEventHandlersEventMap extends OfferWizardEventMap {}
}
