import { expect } from '@playwright/test';
import { expectStep, passWorkspace, press, pressMainButton, signIn } from './journey';

export const marketplace = (sandbox) => `${sandbox.url.replace('127.0.0.1', 'localhost')}/marketplace`;

export const wizardIn = (page, element = 'offer-wizard') => page.locator(element).frameLocator('iframe');

/** The frame itself, for running script in it. */
export const frameOf = async (page) =>
  (await page.locator('offer-wizard iframe').elementHandle()).contentFrame();

/** Has every later page keep the element's events, and every message that reaches it. */
export function record(page) {
  return page.addInitScript(() => {
    const seen: any = Object.assign(window, { events: [], messages: [], tokenRequests: [] });
    addEventListener('message', ({ data }) => seen.messages.push(data));
    for (const name of ['ready', 'step', 'complete', 'error', 'close']) {
      addEventListener(`offer-wizard:${name}`, ({ detail }: any) => seen.events.push({ name, ...detail }));
    }
  });
}

export const events = async (page, name?) =>
  (await page.evaluate('events')).filter((event) => !name || event.name === name);

export const tokenRequests = (page) => page.evaluate('tokenRequests');

export async function openProduct(page, sandbox, offer, { member = '', mode = 'inline' } = {}) {
  await page.goto(`${marketplace(sandbox)}/apps/${offer.short_hash}?mode=${mode}`);
  if (member) {
    await page.getByLabel('Member email').fill(member);
    await press(page, 'Sign in');
    await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible();
  }
  return wizardIn(page);
}

/** A listed page with `embed.js` and nothing else. */
export async function openEmptyPage(page, sandbox) {
  await page.goto(marketplace(sandbox));
  await page.evaluate(() => document.querySelector('main')!.replaceChildren());
}

/** With `token`, the element gets a `getToken` that gives whatever `window.token` holds at the time. */
export async function addWizard(page, properties, token?) {
  await page.evaluate(
    ([properties, token]) => {
      const host: any = Object.assign(window, token && { token });
      const getToken = (request) => host.tokenRequests.push(request) && host.token;
      const element = Object.assign(document.createElement('offer-wizard'), properties);
      document.querySelector('main')!.append(Object.assign(element, token === undefined ? {} : { getToken }));
    },
    [properties, token],
  );
  return wizardIn(page, properties.id && `#${properties.id}`);
}

export const setToken = (page, token) =>
  page.evaluate((token) => Object.assign(window, { token }) && 0, token);

export const change = (page, properties) =>
  page.locator('offer-wizard').evaluate((element, values) => void Object.assign(element, values), properties);

export async function openPopup(page, action) {
  const [popup] = await Promise.all([page.context().waitForEvent('page'), action()]);
  return popup;
}

export async function claimInPopup(page, view, sandbox, email) {
  await expectStep(view, 'offer');
  await signIn(await openPopup(page, () => pressMainButton(view)), sandbox, email);
}

export async function claimAsMember(view) {
  await expect(view.getByText('Signed in as')).toBeVisible();
  await expectStep(view, 'offer');
  await pressMainButton(view);
  await expectStep(view, 'workspace');
}

export async function reachFormAsMember(view) {
  await claimAsMember(view);
  await passWorkspace(view);
  await expectStep(view, 'configure');
}
