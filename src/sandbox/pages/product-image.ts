import { html } from 'hono/html';
import { httpUrl } from '../../lib/http-url';
import type { Html } from './layout';

export function productImage(name: string, address: unknown): Html {
  const source = httpUrl(address);
  if (source) return html`<img class="logo" src="${source}" alt="" />`;
  return html`<span class="logo monogram" aria-hidden="true">${[...name][0]}</span>`;
}
