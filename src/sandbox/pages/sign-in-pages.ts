import { html } from 'hono/html';
import { CODE_MINUTES, SIGN_IN_PATH } from '../identity/create-auth';
import { type Html, heading, messagePage, type Page } from './layout';

export type SignIn = { flow: string; email: string; problem: string };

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

export function emailPage({ flow, email, problem }: SignIn): Page {
  const content = html`${heading('Sign in', 'Use any address. It gets a six-digit code, so there is no password.')}
    <form class="stack" method="post" action="${SIGN_IN_PATH}/email">
      <input type="hidden" name="flow" value="${flow}" />
      ${field('Email', html`name="email" type="email" autocomplete="email" value="${email}"`, problem)}
      <button class="button button-primary" type="submit">Send code</button>
    </form>
    ${inboxNotice('')}`;
  return { title: 'Sign in', content };
}

export function codePage({ flow, email, problem }: SignIn): Page {
  const carried = html`<input type="hidden" name="flow" value="${flow}" />
    <input type="hidden" name="email" value="${email}" />`;
  const lead = html`We sent a code to <strong>${email}</strong>. It works for ${CODE_MINUTES} minutes.`;
  const content = html`${heading('Check your mail', lead)}
    <form class="stack" method="post" action="${SIGN_IN_PATH}/code">
      ${carried} ${field('Code', html`name="code" inputmode="numeric" autocomplete="one-time-code"`, problem)}
      <button class="button button-primary" type="submit">Sign in</button>
    </form>
    ${inboxNotice(email)}
    <form class="spread" method="post" action="${SIGN_IN_PATH}/email">
      ${carried}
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

export function signInFailedPage(error: string): Page {
  return messagePage('Sign-in cannot continue', FAILURES.get(error) ?? `The request was refused: ${error}.`);
}
