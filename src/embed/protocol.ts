import type { OfferWizardStep } from './host/public-types.js';

/**
 * The messages between the element and the frame. A site may bundle an older element than the wizard that it
 * frames, so messages may only gain fields, and each side ignores what it does not know.
 */
export const PROTOCOL = 'offer-wizard/1';

/** The frame's fragment names the host's origin, so that the first message is not posted to `*`. */
export const HOST_PARAMETER = 'host';

export interface Settings {
  modal: boolean;
  hasGetToken: boolean;
  theme?: string;
  accent?: string;
  font?: string;
  radius?: string;
  background?: string;
  /** The hex colour of the page behind a transparent frame, if the element can tell. */
  backdrop?: string;
  summary?: string;
  lang?: string;
}

export type HostMessage =
  | ({ type: 'settings' } & Settings)
  /** `token` is empty if nobody is signed in, and absent if `getToken` failed. */
  | { type: 'token'; id: number; token?: string }
  /** Sent after `ready`. The frame answers `signedOut` once it has forgotten the customer. */
  | { type: 'signOut' };

export type FrameMessage =
  | { type: 'hello' | 'ready' | 'escape' | 'leaving' | 'signedOut' }
  | { type: 'size'; height: number }
  | { type: 'reveal'; top: number; height: number }
  | { type: 'getToken'; id: number; interactive: boolean; refresh: boolean }
  | { type: 'step'; step: OfferWizardStep }
  /** A later report of the same order is a `completeUpdate`, which an older element does not pass on as a second install. */
  | {
      type: 'complete' | 'completeUpdate';
      installId?: string;
      urls: string[];
      ready?: boolean;
      reference?: string;
    }
  | { type: 'error'; reason: string; reference?: string };
