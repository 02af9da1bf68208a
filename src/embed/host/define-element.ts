import { controlElement } from './control-element';
import type { GetToken, OfferWizardElement } from './public-types.js';

const TAG = 'offer-wizard';
const ATTRIBUTES = [
  'offer',
  'base-url',
  'mode',
  'theme',
  'accent',
  'font',
  'radius',
  'background',
  'summary',
  'lang',
];

/**
 * Set beside `open` when the dialog is opened by its button or its property. A morph, such as Turbo's refresh, removes
 * both, since the server's markup has neither. A page that means to close the dialog removes only `open`.
 */
const OPENED_MARK = 'data-opened';

const propertyName = (attribute: string): string => (attribute === 'base-url' ? 'baseUrl' : attribute);

/** A property that was set before the element was defined shadows its accessor, so set it again. */
function upgradeProperty(element: HTMLElement, name: string): void {
  if (!Object.keys(element).includes(name)) return;
  const value: unknown = Reflect.get(element, name);
  Reflect.deleteProperty(element, name);
  Reflect.set(element, name, value);
}

/** Does nothing on a server, or when the element is already defined. */
export function defineElement(scriptFolder?: string): void {
  if (!globalThis.customElements || customElements.get(TAG)) return;

  class OfferWizard extends HTMLElement {
    static get observedAttributes(): string[] {
      return [...ATTRIBUTES, 'open', OPENED_MARK];
    }

    #controller = controlElement(this as HTMLElement as OfferWizardElement, scriptFolder);
    #getToken: GetToken | undefined;
    #isUpdateScheduled = false;
    #hasMoved = false;
    #isMarked = false;

    get open(): boolean {
      return this.hasAttribute('open');
    }

    set open(open: boolean) {
      this.#isMarked = Boolean(open);
      for (const name of ['open', OPENED_MARK]) this.toggleAttribute(name, this.#isMarked);
    }

    get getToken(): GetToken | undefined {
      return this.#getToken;
    }

    set getToken(getToken: GetToken | undefined) {
      this.#getToken = getToken;
      this.#scheduleUpdate();
    }

    async signOut(): Promise<void> {
      // Lets a scheduled update run first, since it may load or remove the frame.
      await Promise.resolve();
      return this.#controller.signOut();
    }

    connectedCallback(): void {
      for (const name of [...ATTRIBUTES.map(propertyName), 'open', 'getToken']) upgradeProperty(this, name);
      this.#scheduleUpdate();
    }

    disconnectedCallback(): void {
      this.#hasMoved = true;
      this.#scheduleUpdate();
    }

    /** Called in place of the two above for a move that keeps the frame loaded. */
    connectedMoveCallback(): void {
      this.#scheduleUpdate();
    }

    attributeChangedCallback(): void {
      this.#scheduleUpdate();
    }

    /** Batches synchronous changes, so that they load the frame only once. */
    #scheduleUpdate(): void {
      if (this.#isUpdateScheduled) return;
      this.#isUpdateScheduled = true;
      queueMicrotask(() => {
        if (this.#isMarked) this.open = this.open || !this.hasAttribute(OPENED_MARK);
        const hasMoved = this.#hasMoved;
        this.#isUpdateScheduled = false;
        this.#hasMoved = false;
        this.#controller.update(hasMoved);
      });
    }
  }

  // Each property reflects its attribute.
  for (const attribute of ATTRIBUTES) {
    Object.defineProperty(OfferWizard.prototype, propertyName(attribute), {
      get(this: HTMLElement): string | undefined {
        return this.getAttribute(attribute) ?? undefined;
      },
      set(this: HTMLElement, value: string | number | undefined): void {
        if (value || value === 0) this.setAttribute(attribute, String(value));
        else this.removeAttribute(attribute);
      },
    });
  }
  customElements.define(TAG, OfferWizard);
}
