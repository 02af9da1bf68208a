import { type Context, Hono } from 'hono';
import { html } from 'hono/html';
import * as v from 'valibot';
import { DEVICE_PATH, SIGN_IN_PATH } from '../identity/create-auth';
import type { Identity } from '../identity/identity';
import { rejectCrossSite } from '../platform/loopback';
import { definitionList, type Html, heading, messagePage, type Page, sendPage } from './layout';

const SessionSchema = v.object({ user: v.object({ email: v.string() }) });
const PendingSchema = v.object({ status: v.literal('pending') });

const BACK = 'You can close this tab and go back to your offer.';
const OUTCOMES = new Map([
  ['approve', messagePage('Approved', BACK)],
  ['deny', messagePage('Denied', BACK)],
  ['expire', messagePage('Expired', BACK)],
]);

const signInLink = (user_code: string): string => `${SIGN_IN_PATH}?${new URLSearchParams({ user_code })}`;

const signOutForm = (
  email: string,
): Html => html`<form class="spread" method="post" action="${DEVICE_PATH}/sign-out">
  <p class="help">Signed in as ${email}</p>
  <button class="button button-link">Sign out</button>
</form>`;

function entryPage(problem = '', email?: string): Page {
  const content = html`${heading('Enter your code', 'It is shown on the page that asked you to sign in.')}
    <form class="stack" action="${DEVICE_PATH}">
      <div class="field">
        <label class="label" for="code">Code from your offer</label>
        <input class="input" id="code" name="user_code" required autofocus autocomplete="off" />
        ${problem && html`<p class="error" role="alert">${problem}</p>`}
      </div>
      <button class="button button-primary" type="submit">Continue</button>
    </form>
    ${email && signOutForm(email)}`;
  return { title: 'Enter your code', content };
}

function approvalPage(code: string, email: string): Page {
  const content = html`${heading('Approve this sign-in?', 'Approve only if your offer shows the same code.')}
    ${definitionList({ Code: code, Account: email })}
    <form class="stack" method="post" action="${DEVICE_PATH}">
      <input type="hidden" name="user_code" value="${code}" />
      <button class="button button-primary" name="action" value="approve">Approve</button>
      <button class="button button-secondary" name="action" value="deny">Deny</button>
      <div class="spread">
        <a class="button button-link" href="${signInLink(code)}">Use another account</a>
        <button class="button button-link" name="action" value="expire">Let the code expire</button>
      </div>
    </form>`;
  return { title: 'Approve this sign-in?', content };
}

/** The device flow's approval page. */
export function deviceRoutes(identity: Identity): Hono {
  const sendInvalidCode = (c: Context): Response =>
    sendPage(c, entryPage('That code is wrong, used or expired.'));
  const isPending = async (user_code: string, cookie?: string): Promise<boolean> =>
    v.is(
      PendingSchema,
      await (await identity.call(`/device?${new URLSearchParams({ user_code })}`, cookie)).json(),
    );

  async function signedInEmail(c: Context): Promise<string | undefined> {
    const session: unknown = await (await identity.call('/get-session', c.req.header('cookie'))).json();
    return v.is(SessionSchema, session) ? session.user.email : undefined;
  }

  return new Hono()
    .basePath(DEVICE_PATH)
    .get('/', async (c) => {
      const code = c.req.query('user_code')?.trim();
      const email = await signedInEmail(c);
      if (!code) return sendPage(c, entryPage('', email));
      if (!(await isPending(code))) return sendInvalidCode(c);
      return email ? sendPage(c, approvalPage(code, email)) : c.redirect(signInLink(code));
    })
    .post('/sign-out', rejectCrossSite, async (c) => {
      await identity.call('/sign-out', c.req.header('cookie'), {});
      return c.redirect(DEVICE_PATH, 303);
    })
    .get('/:action', (c) => sendPage(c, OUTCOMES.get(c.req.param('action')) ?? entryPage()))
    .post('/', rejectCrossSite, async (c) => {
      const form = await c.req.parseBody();
      const [userCode, action] = [String(form.user_code), String(form.action)];
      const cookie = c.req.header('cookie');
      // With the cookie, this also binds the code to the account, which Better Auth requires before a decision.
      if (!OUTCOMES.has(action) || !(await isPending(userCode, cookie))) return sendInvalidCode(c);
      if (action === 'expire') await identity.expireCode(userCode);
      else if (!(await identity.call(`/device/${action}`, cookie, { userCode })).ok)
        return sendInvalidCode(c);
      return c.redirect(`${DEVICE_PATH}/${action}`, 303);
    });
}
