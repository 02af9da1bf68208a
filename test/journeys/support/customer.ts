// A customer in jsdom, for journeys in which a browser would add nothing. The app and the sandbox are the real ones.
import { configure, fireEvent, waitFor, within } from '@testing-library/dom';
import axe from 'axe-core';
import { test as base, expect, onTestFinished, vi } from 'vitest';
import { startCli } from '../../e2e/support/start-cli';
import { installInProcessWorker } from '../../support/in-process-worker';
import { sandboxControl } from '../../support/sandbox-control';
import { openTab } from './open-tab';

configure({ asyncUtilTimeout: 20_000 });

let customers = 0;

export const test = base.extend<any>({
  sandbox: [
    async ({}, use) => {
      const cli = await startCli(['sandbox', '--port', '0']);
      await use(sandboxControl(cli.url));
      await cli.stop();
    },
    { scope: 'worker' },
  ],

  /** An address that no other test uses, and so has its own workspaces and faults. */
  email: async ({}, use) => use(`customer-${++customers}@example.com`),

  /** Gives the page what jsdom lacks, and fails the test if it logs an error. */
  window: [
    async ({}, use) => {
      installInProcessWorker();
      vi.stubGlobal('open', () => null);
      vi.stubGlobal('scrollTo', () => {});
      Element.prototype.scrollIntoView = () => {};
      const errors = vi.spyOn(console, 'error');
      await use(window);
      const logged = [...errors.mock.calls];
      errors.mockRestore();
      vi.unstubAllGlobals();
      localStorage.clear();
      sessionStorage.clear();
      expect(logged).toEqual([]);
    },
    { auto: true },
  ],

  /** Opens an offer as the test's customer, who has pressed "Claim this offer". */
  claim: async ({ sandbox, email }, use) => {
    const tabs = new Set<any>();
    await use(async (offer, { as = email, ...options } = {}) => {
      let tab = await openTab(sandbox, offer, as, { claims: true, ...options });
      tabs.add(tab);
      async function reload() {
        tabs.delete(tab);
        tab.close();
        tab = await openTab(sandbox, offer, as);
        tabs.add(tab);
      }
      return { ...customerIn(() => tab.container), reload };
    });
    for (const tab of tabs) tab.close();
  },
});

const MAIN_BUTTON = 'main button[type=submit]:not([aria-disabled])';

/** What a customer does and sees in the element that `root` gives. */
export function customerIn(root) {
  const view = () => within(root());
  const find = (selector) =>
    waitFor(() => {
      const element = root().querySelector(selector);
      if (!element) throw new Error(`Nothing matches ${selector}.`);
      return element;
    });
  const at = (step) => find(`main[data-step=${step}]`);
  const field = (label) => view().findByLabelText<HTMLInputElement>(label, { selector: 'input' });

  async function pass(step, { clicks = 1 } = {}) {
    await at(step);
    const button = await find(MAIN_BUTTON);
    for (let detail = 1; detail <= clicks; detail++) fireEvent.click(button, { detail });
  }

  return {
    view,
    find,
    at,
    field,
    pass,
    /** Presses the main button of each of these steps in turn. */
    async passAll(...steps) {
      for (const step of steps) await pass(step);
    },
    press: async (name) => fireEvent.click(await view().findByRole('button', { name })),
    fill: async (label, value) => fireEvent.change(await field(label), { target: { value } }),
    seesHeading: (name) => view().findByRole('heading', { level: 1, name }),
    sees: (words) => waitFor(() => expect(root().textContent).toMatch(words)),
    text: () => root().textContent,
    /** All but contrast and sizes, which need a browser. */
    async expectAccessible() {
      const { violations } = await axe.run(root(), { rules: { 'color-contrast': { enabled: false } } });
      expect(violations.map(({ id }) => id)).toEqual([]);
    },
  };
}

/** Answers the page's requests to matching addresses. `send` makes the request itself. Gives a function that stops it. */
export function intercept(pattern, answer) {
  const next = fetch;
  let isOn = true;
  vi.stubGlobal('fetch', async (url, init) => {
    const send = (change?) => next(url, { ...init, ...change });
    return isOn && pattern.test(String(url)) ? answer(send, init) : send();
  });
  const stop = () => {
    isOn = false;
  };
  onTestFinished(stop);
  return stop;
}

export const rewrite = (pattern, change) =>
  intercept(pattern, async (send) => {
    const response = await send();
    return Response.json(change(await response.json()), { status: response.status });
  });

export const SITE_NAME = /^Site name/;
export const ADMIN_PASSWORD = /^Admin password/;
export const DRAFT = /\/order_drafts\/[^/:]+$/;
