import {
  type CSSProperties,
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactNode,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useRef,
} from 'react';
import { defineElement } from '../host/define-element';
import type { GetToken, OfferWizardDetails, OfferWizardElement } from '../host/public-types.js';

export type * from '../host/public-types.js';

type Handlers = {
  [Name in keyof OfferWizardDetails as `on${Capitalize<Name>}`]?: (detail: OfferWizardDetails[Name]) => void;
};

export interface OfferWizardProps extends Handlers {
  /** The short hash that follows `/i/` in the offer's link. */
  offer: string;
  /** Where the wizard is served. Needed unless the page has loaded `embed.js` first. */
  baseUrl?: string;
  mode?: OfferWizardElement['mode'];
  theme?: OfferWizardElement['theme'];
  accent?: string;
  font?: string;
  /** In pixels. */
  radius?: number | string;
  background?: string;
  summary?: OfferWizardElement['summary'];
  lang?: string;
  /** Opens or closes the dialog. The customer can always close it: set this to false in `onClose`. */
  open?: boolean;
  getToken?: GetToken;
  id?: string;
  className?: string;
  style?: CSSProperties;
  /** The label of the button that opens the dialog. */
  children?: ReactNode;
}

const HANDLERS = {
  ready: 'onReady',
  step: 'onStep',
  complete: 'onComplete',
  error: 'onError',
  close: 'onClose',
} as const;

export const OfferWizard: ForwardRefExoticComponent<OfferWizardProps & RefAttributes<OfferWizardElement>> =
  forwardRef(function OfferWizard(props: OfferWizardProps, ref): ReactNode {
    const { offer, baseUrl, mode, lang, open, getToken, id, className, style, children } = props;
    const { theme, accent, font, radius, background, summary } = props;
    const element = useRef<OfferWizardElement>(null);
    const latestProps = useRef(props);
    const hasGetToken = Boolean(getToken);
    useImperativeHandle(ref, () => element.current as OfferWizardElement, []);

    useEffect(() => {
      latestProps.current = props;
    });

    useEffect(() => {
      defineElement();
      const controller = new AbortController();
      for (const [name, prop] of Object.entries(HANDLERS)) {
        const listener = (event: Event): void => latestProps.current[prop]?.((event as CustomEvent).detail);
        element.current?.addEventListener(`offer-wizard:${name}`, listener, { signal: controller.signal });
      }
      return () => controller.abort();
    }, []);

    useEffect(() => {
      if (!element.current) return;
      element.current.getToken = hasGetToken
        ? (request) => latestProps.current.getToken?.(request)
        : undefined;
    }, [hasGetToken]);

    useEffect(() => {
      if (element.current) element.current.open = Boolean(open);
    }, [open]);

    // Attribute names, because React 18 passes a custom element's props on as they are.
    const attributes = { offer, 'base-url': baseUrl, mode, lang, id, class: className, style };
    const appearance = { theme, accent, font, radius, background, summary };
    return createElement('offer-wizard', { ...attributes, ...appearance, ref: element }, children);
  });
