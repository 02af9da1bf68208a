import type { Context } from 'hono';
import { html } from 'hono/html';
import type { Html } from '../pages/layout';

export const MARKETPLACE_PATH = '/marketplace';

/** To a browser, `localhost` is cross-site to the wizard's `127.0.0.1`. */
export const marketplaceOrigin = (wizardUrl: string): string => wizardUrl.replace('127.0.0.1', 'localhost');

export type MarketplacePage = { title: string; content: Html };

// As strict as a real site's might be. The element needs only its script and its frame to be allowed.
const contentSecurityPolicy = (wizardUrl: string): string =>
  [
    "default-src 'self'",
    `script-src 'self' ${wizardUrl}`,
    `frame-src ${wizardUrl}`,
    "img-src 'self' data: https: http:",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');

function sessionForm(back: string, member: string | undefined): Html {
  const fields = member
    ? html`<p>Signed in as <strong>${member}</strong>. The wizard uses this session, through <code>getToken</code>.</p>
        <button class="button button-secondary button-small">Sign out</button>`
    : html`<p>You are a guest, so the wizard signs you in with a popup. Or sign in here, as anyone:</p>
        <div class="session-fields">
          <input class="input" type="email" name="email" aria-label="Member email" placeholder="you@example.com" required />
          <button class="button button-secondary button-small">Sign in</button>
        </div>`;
  return html`<form class="session" method="post" action="${MARKETPLACE_PATH}/session">
    <input type="hidden" name="back" value="${back}" />${fields}
  </form>`;
}

export function sendMarketplacePage(
  c: Context,
  { title, content }: MarketplacePage,
  wizardUrl: string,
  member: string | undefined,
): Response {
  const { pathname, search } = new URL(c.req.url);
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${title} · Example Market</title>
        <link rel="icon" href="${wizardUrl}/sandbox/images/sandbox.svg" />
        <link rel="stylesheet" href="${MARKETPLACE_PATH}/style.css" />
        <script type="module" src="${MARKETPLACE_PATH}/script.js"></script>
        <script defer src="${wizardUrl}/embed.js"></script>
      </head>
      <body data-session="${member ? 'member' : 'guest'}">
        <header class="stack">
          <div class="bar">
            <a class="brand" href="${MARKETPLACE_PATH}">Example Market</a>
            <a href="${wizardUrl}/">Back to the sandbox</a>
          </div>
          ${sessionForm(pathname + search, member)}
        </header>
        <main class="stack">${content}</main>
        <footer class="muted small">
          A made-up marketplace that embeds offer-wizard from another site. Its sign-in, payments and installs
          are simulated.
        </footer>
      </body>
    </html>`;
  return c.html(String(page), 200, {
    'content-security-policy': contentSecurityPolicy(wizardUrl),
    'cache-control': 'no-store',
  });
}
