// What a customer does in Firefox or WebKit, which Playwright cannot drive from a distribution's packages.
// A driver's view evaluates an expression, and clicks or types into the element that an expression gives.
import { expect } from '@playwright/test';

const PATIENCE = { timeout: 30_000, intervals: [100, 250] };

const named = (tag, name) =>
  `[...document.querySelectorAll('${tag}')].find((each) => each.textContent.trim().startsWith(${JSON.stringify(name)}))`;

const MAIN_BUTTON = `document.querySelector('main button[type=submit]:not([aria-disabled])')`;

export const field = (label) => `${named('label', label)}?.control`;

/** A part of the element, or of the container that its dialog moves to. */
export const inShadow = (selector) =>
  `[...document.querySelectorAll('*')].map((each) => each.shadowRoot?.querySelector('${selector}')).find(Boolean)`;

/** A script fails while its page is being replaced, so that is tried again too. */
export const expectValue = (view, script, value) =>
  expect(async () => expect(await view.evaluate(script)).toEqual(value)).toPass(PATIENCE);

export const expectStep = (view, step) =>
  expectValue(view, `document.querySelector('main').dataset.step`, step);

async function click(view, element) {
  await expectValue(view, `Boolean(${element})`, true);
  await view.click(element);
}

export const press = (view, name) => click(view, named('button', name));

export async function passStep(view, step) {
  await expectStep(view, step);
  await click(view, MAIN_BUTTON);
}

export async function fill(view, label, text) {
  await expectValue(view, `Boolean(${field(label)})`, true);
  await view.type(field(label), text);
}

export async function signIn(view, sandbox, email) {
  await fill(view, 'Email', email);
  await press(view, 'Send code');
  await expect.poll(() => sandbox.latestCode(email)).toBeTruthy();
  await fill(view, 'Code', await sandbox.latestCode(email));
  await press(view, 'Sign in');
}

/** The tab that `action` opens. */
export async function newTab(engine, action) {
  const before = await engine.tabIds();
  await action();
  const added = async () => (await engine.tabIds()).find((id) => !before.includes(id));
  await expect.poll(async () => Boolean(await added()), PATIENCE).toBe(true);
  return engine.tab(await added());
}
