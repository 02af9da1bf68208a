import { controlElement } from './control-element';
import type { GetToken, OfferWizardElement } from './public-types.js';

const TAG = 'offer-wizard';
const ATTRIBUTES = ['offer', 'base-url', 'mode', 'theme', 'accent', 'lang', 'open'];

const propertyOf = (attribute: string): string => attribute.replace('-u', 'U');

interface State {
  update: (hasMoved?: boolean) => void;
  getToken?: GetToken;
  isDue?: boolean;
  hasMoved?: boolean;
}

// In place of private fields, whose translation for old browsers would add half a kilobyte to embed.js.
const states = new WeakMap<HTMLElement, State>();
const stateOf = (element: HTMLElement): State => states.get(element) as State;

/** Does nothing on a server, or when the element is defined already. */
export function defineElement(scriptFolder?: string): void {
  if (!globalThis.customElements || customElements.get(TAG)) return;

  class OfferWizard extends HTMLElement {
    static get observedAttributes(): string[] {
      return ATTRIBUTES;
    }

    constructor() {
      super();
      states.set(this, { update: controlElement(this as HTMLElement as OfferWizardElement, scriptFolder) });
    }

    get getToken(): GetToken | undefined {
      return stateOf(this).getToken;
    }

    set getToken(getToken: GetToken | undefined) {
      stateOf(this).getToken = getToken;
      this.attributeChangedCallback();
    }

    connectedCallback(): void {
      // A property that was set before the element was defined hides its accessor.
      const own = this as unknown as Record<string, unknown>;
      for (const name of [...ATTRIBUTES.map(propertyOf), 'getToken']) {
        if (!Object.keys(own).includes(name)) continue;
        const value = own[name];
        delete own[name];
        own[name] = value;
      }
      this.attributeChangedCallback();
    }

    disconnectedCallback(): void {
      stateOf(this).hasMoved = true;
      this.attributeChangedCallback();
    }

    /** Changes that are made together are applied together, so that they load one frame. */
    attributeChangedCallback(): void {
      const state = stateOf(this);
      if (state.isDue) return;
      state.isDue = true;
      queueMicrotask(() => {
        const { hasMoved } = state;
        state.isDue = state.hasMoved = false;
        state.update(hasMoved);
      });
    }
  }

  for (const attribute of ATTRIBUTES) {
    const isFlag = attribute === 'open';
    Object.defineProperty(OfferWizard.prototype, propertyOf(attribute), {
      get(this: HTMLElement): string | boolean | undefined {
        return isFlag ? this.hasAttribute(attribute) : (this.getAttribute(attribute) ?? undefined);
      },
      set(this: HTMLElement, value: string | undefined): void {
        if (value) this.setAttribute(attribute, isFlag ? '' : value);
        else this.removeAttribute(attribute);
      },
    });
  }
  customElements.define(TAG, OfferWizard);
}
