import type { Context } from 'hono';
import { html } from 'hono/html';
import { httpUrl } from '../../lib/http-url';
import { LOOPBACK_ORIGINS } from '../platform/loopback';

export type Html = ReturnType<typeof html>;
export type Page = { title: string; content: Html; wide?: boolean };

const HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "style-src 'self'",
    "img-src 'self' data: https: http:",
    // `form-action` also covers the redirect that follows a form, such as to a wizard on another port.
    `form-action ${LOOPBACK_ORIGINS.join(' ')}`,
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-frame-options': 'DENY',
  'x-content-type-options': 'nosniff',
  // With no-referrer, a browser posts forms with `Origin: null`.
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};

/** The sandbox's pages have no script. The `html` tag escapes every value put into them. */
export function sendPage(c: Context, { title, content, wide }: Page, status: 200 | 404 = 200): Response {
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${title} · Sandbox</title>
        <link rel="icon" href="/sandbox/images/sandbox.svg" />
        <link rel="stylesheet" href="/sandbox/pages.css" />
      </head>
      <body class="${wide ? 'wide' : 'narrow'}">
        <header class="bar">
          <a class="brand" href="/"><img src="/sandbox/images/sandbox.svg" alt="" />Sandbox</a>
          <span class="badge">Simulated</span>
        </header>
        <main class="stack">${content}</main>
        <footer class="muted small">
          A local stand-in for the Akua platform. Mail, clusters, payments and installs are simulated, and
          everything is forgotten when it stops.
        </footer>
      </body>
    </html>`;
  return c.html(String(page), status, HEADERS);
}

export function heading(title: string, lead: string | Html): Html {
  return html`<div class="stack stack-tight">
    <h1 dir="auto">${title}</h1>
    <p class="muted">${lead}</p>
  </div>`;
}

export function messagePage(title: string, lead: string | Html, more?: Html): Page {
  return { title, content: html`${heading(title, lead)}${more}` };
}

export function definitionList(rows: Record<string, string | Html | undefined>): Html {
  const known = Object.entries(rows).filter(([, value]) => value !== undefined);
  return html`<dl class="facts">
    ${known.map(([name, value]) => html`<div><dt>${name}</dt><dd dir="auto">${value}</dd></div>`)}
  </dl>`;
}

export function formatPrice({ unit_amount, currency }: { unit_amount: number; currency: string }): string {
  return (unit_amount / 100).toLocaleString('en', { style: 'currency', currency });
}

export function productImage(name: string, address: unknown): Html {
  const source = httpUrl(address);
  if (source) return html`<img class="logo" src="${source}" alt="" />`;
  return html`<span class="logo monogram" aria-hidden="true">${[...name][0]}</span>`;
}
