import { type Context, Hono } from 'hono';
import { html } from 'hono/html';
import { CODE_MINUTES, CONSENT_PATH, DEVICE_PATH, SIGN_IN_PATH } from '../identity/create-auth';
import type { Identity } from '../identity/identity';
import { rejectCrossSite } from '../platform/loopback';
import { member } from '../schema/json';
import { type Html, heading, messagePage, type Page, sendPage } from './layout';

type SignInState = { flow: string; email: string; problem: string };

const PROBLEMS = new Map([
  ['INVALID_EMAIL', 'Enter an email address such as you@example.com.'],
  ['OTP_EXPIRED', 'That code has expired. Ask for a new one below.'],
  ['TOO_MANY_ATTEMPTS', 'That was too many tries for one code. Ask for a new one below.'],
]);
const WRONG_CODE = 'That code is not right. Check the newest mail and try again.';

function field(label: string, attributes: Html, problem: string): Html {
  return html`<div class="field">
    <label class="label" for="answer">${label}</label>
    <input class="input" id="answer" required autofocus ${attributes}
      ${problem && html`aria-invalid="true" aria-describedby="problem"`} />
    ${problem && html`<p class="error" id="problem" role="alert">${PROBLEMS.get(problem) ?? WRONG_CODE}</p>`}
  </div>`;
}

function inboxNotice(email: string): Html {
  const query = email && `?${new URLSearchParams({ to: email })}`;
  return html`<p class="notice">
    <span>No mail is really sent. Find it in the
      <a href="/sandbox/inbox${query}" target="_blank">sandbox inbox</a> or in the terminal.</span>
  </p>`;
}

function emailPage({ flow, email, problem }: SignInState): Page {
  const content = html`${heading('Sign in', 'Use any address. It gets a six-digit code, so there is no password.')}
    <form class="stack" method="post" action="${SIGN_IN_PATH}/email">
      <input type="hidden" name="flow" value="${flow}" />
      ${field('Email', html`name="email" type="email" autocomplete="email" value="${email}"`, problem)}
      <button class="button button-primary" type="submit">Send code</button>
    </form>
    ${inboxNotice('')}`;
  return { title: 'Sign in', content };
}

function codePage({ flow, email, problem }: SignInState): Page {
  const hiddenFields = html`<input type="hidden" name="flow" value="${flow}" />
    <input type="hidden" name="email" value="${email}" />`;
  const lead = html`We sent a code to <strong>${email}</strong>. It works for ${CODE_MINUTES} minutes.`;
  const content = html`${heading('Check your mail', lead)}
    <form class="stack" method="post" action="${SIGN_IN_PATH}/code">
      ${hiddenFields} ${field('Code', html`name="code" inputmode="numeric" autocomplete="one-time-code"`, problem)}
      <button class="button button-primary" type="submit">Sign in</button>
    </form>
    ${inboxNotice(email)}
    <form class="spread" method="post" action="${SIGN_IN_PATH}/email">
      ${hiddenFields}
      <button class="button button-link" type="submit">Send a new code</button>
      <a class="button button-link" href="${SIGN_IN_PATH}/email?${new URLSearchParams({ flow, email })}">Use another address</a>
    </form>`;
  return { title: 'Check your mail', content };
}

const FAILURES = new Map([
  ['', 'This sign-in was open for too long, or the sandbox has restarted. Open the offer link again.'],
  ['invalid_client', 'The sandbox knows only the client "offer-wizard". Copy "oidc" from its /config.json.'],
  ['invalid_redirect', 'The return address must be on 127.0.0.1 or localhost, and end in /auth/callback.'],
]);

function signInFailedPage(error: string): Page {
  return messagePage('Sign-in cannot continue', FAILURES.get(error) ?? `The request was refused: ${error}.`);
}

/** The provider's sign-in pages. `flow` is carried from page to page: a signed authorization request, or a device code. */
export function signInRoutes(identity: Identity): Hono {
  const post = (path: string, body: object): Promise<Response> => identity.call(path, undefined, body);
  // Post/Redirect/Get, so that Back and Reload never resubmit a form.
  const redirectTo = (c: Context, page: string, state: SignInState): Response =>
    c.redirect(`${SIGN_IN_PATH}/${page}?${new URLSearchParams(state)}`, 303);

  return new Hono()
    .get(CONSENT_PATH, async (c) => {
      // The wizard is the sandbox's own client, so `prompt=consent` is granted without a page.
      const body = { accept: true, oauth_query: new URL(c.req.url).search.slice(1) };
      const response = await identity.call('/oauth2/consent', c.req.header('cookie'), body);
      return c.redirect(String(member(await response.json(), 'url') ?? `${SIGN_IN_PATH}/failed`), 303);
    })
    .basePath(SIGN_IN_PATH)
    .get('/', (c) => sendPage(c, emailPage(parseState({ flow: new URL(c.req.url).search.slice(1) }))))
    .get('/email', (c) => sendPage(c, emailPage(parseState(c.req.query()))))
    .get('/code', (c) => sendPage(c, codePage(parseState(c.req.query()))))
    .get('/failed', (c) => sendPage(c, signInFailedPage(c.req.query('error') ?? '')))
    .post('/email', rejectCrossSite, async (c) => {
      const state = parseState(await c.req.parseBody());
      const { ok } = await post('/email-otp/send-verification-otp', { email: state.email, type: 'sign-in' });
      return ok
        ? redirectTo(c, 'code', state)
        : redirectTo(c, 'email', { ...state, problem: 'INVALID_EMAIL' });
    })
    .post('/code', rejectCrossSite, async (c) => {
      const form = await c.req.parseBody();
      const state = parseState(form);
      const otp = String(form.code ?? '').replace(/[\s-]/g, '');
      const isForDevice = state.flow.startsWith('user_code=');
      const oauth_query = isForDevice ? undefined : state.flow;
      const response = await post('/sign-in/email-otp', { email: state.email, otp, oauth_query });
      const result: unknown = await response.json();
      if (member(result, 'error') === 'invalid_signature') return c.redirect(`${SIGN_IN_PATH}/failed`, 303);
      if (!response.ok) return redirectTo(c, 'code', { ...state, problem: String(member(result, 'code')) });
      for (const cookie of response.headers.getSetCookie()) c.header('set-cookie', cookie, { append: true });
      if (isForDevice) return c.redirect(`${DEVICE_PATH}?${new URLSearchParams(state.flow)}`, 303);
      return c.redirect(String(member(result, 'url') ?? '/'), 303);
    });
}

function parseState({ flow = '', email = '', problem = '' }: Record<string, unknown>): SignInState {
  return { flow: String(flow), email: String(email).trim(), problem: String(problem) };
}
