import { type Context, Hono } from 'hono';
import { CONSENT_PATH, DEVICE_PATH, SIGN_IN_PATH } from '../identity/create-auth';
import type { Identity } from '../identity/identity';
import { notFromOtherSites } from '../platform/loopback';
import { member } from '../schema/json';
import { sendPage } from './layout';
import { codePage, emailPage, type SignIn, signInFailedPage } from './sign-in-pages';

/** The provider's sign-in pages. `flow` is carried from page to page: a signed authorization request, or a device code. */
export function signInRoutes(identity: Identity): Hono {
  const post = (path: string, body: object): Promise<Response> => identity.call(path, undefined, body);
  // Every post ends in a redirect, so that Back and Reload never send a form again.
  const show = (c: Context, page: string, state: SignIn): Response =>
    c.redirect(`${SIGN_IN_PATH}/${page}?${new URLSearchParams(state)}`, 303);

  return new Hono()
    .get(CONSENT_PATH, async (c) => {
      // The wizard is the sandbox's own client, so `prompt=consent` is granted without a page.
      const body = { accept: true, oauth_query: new URL(c.req.url).search.slice(1) };
      const reply = await identity.call('/oauth2/consent', c.req.header('cookie'), body);
      return c.redirect(String(member(await reply.json(), 'url') ?? `${SIGN_IN_PATH}/failed`), 303);
    })
    .basePath(SIGN_IN_PATH)
    .get('/', (c) => sendPage(c, emailPage(signInOf({ flow: new URL(c.req.url).search.slice(1) }))))
    .get('/email', (c) => sendPage(c, emailPage(signInOf(c.req.query()))))
    .get('/code', (c) => sendPage(c, codePage(signInOf(c.req.query()))))
    .get('/failed', (c) => sendPage(c, signInFailedPage(c.req.query('error') ?? '')))
    .post('/email', notFromOtherSites, async (c) => {
      const state = signInOf(await c.req.parseBody());
      const { ok } = await post('/email-otp/send-verification-otp', { email: state.email, type: 'sign-in' });
      return ok ? show(c, 'code', state) : show(c, 'email', { ...state, problem: 'INVALID_EMAIL' });
    })
    .post('/code', notFromOtherSites, async (c) => {
      const form = await c.req.parseBody();
      const state = signInOf(form);
      const otp = String(form.code ?? '').replace(/[\s-]/g, '');
      const isForDevice = state.flow.startsWith('user_code=');
      const oauth_query = isForDevice ? undefined : state.flow;
      const reply = await post('/sign-in/email-otp', { email: state.email, otp, oauth_query });
      const result: unknown = await reply.json();
      if (member(result, 'error') === 'invalid_signature') return c.redirect(`${SIGN_IN_PATH}/failed`, 303);
      if (!reply.ok) return show(c, 'code', { ...state, problem: String(member(result, 'code')) });
      for (const cookie of reply.headers.getSetCookie()) c.header('set-cookie', cookie, { append: true });
      if (isForDevice) return c.redirect(`${DEVICE_PATH}?${new URLSearchParams(state.flow)}`, 303);
      return c.redirect(String(member(result, 'url') ?? '/'), 303);
    });
}

function signInOf({ flow = '', email = '', problem = '' }: Record<string, unknown>): SignIn {
  return { flow: String(flow), email: String(email).trim(), problem: String(problem) };
}
