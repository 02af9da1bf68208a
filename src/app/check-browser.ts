// Runs before the app, in browsers of any age: use no API that is newer than 2015, and import nothing but words.
import { oldBrowser as de } from '../i18n/messages/de/old-browser';
import { oldBrowser as en } from '../i18n/messages/en/old-browser';
import { oldBrowser as es } from '../i18n/messages/es/old-browser';
import { oldBrowser as fr } from '../i18n/messages/fr/old-browser';

const WORDS: Record<string, typeof en> = { en, de, fr, es };

function isBelowFloor(): boolean {
  // `throwIfAborted` came with Safari 15.4 and Chrome 100. Firefox had it long before module workers.
  const features = [window.AbortSignal?.prototype.throwIfAborted, Object.hasOwn, window.structuredClone];
  return !features.every(Boolean) || Number(/Firefox\/(\d+)/.exec(navigator.userAgent)?.[1]) < 115;
}

function askToUpdate(): void {
  const wishes = [/[?&]lang=(\w+)/.exec(location.search)?.[1] ?? '', ...(navigator.languages ?? [])];
  const language =
    wishes.map((tag) => tag.slice(0, 2).toLowerCase()).filter((code) => WORDS[code])[0] ?? 'en';
  const { title, body } = WORDS[language] ?? en;

  const main = document.createElement('main');
  main.setAttribute('data-step', 'unavailable');
  // The app's stylesheet may be too new as well.
  main.style.cssText =
    'display:grid;gap:1rem;max-width:34rem;margin:0 auto;padding:3rem 1rem;font:1rem/1.5 system-ui,sans-serif';
  main.appendChild(document.createElement('h1')).textContent = title;
  main.appendChild(document.createElement('p')).textContent = body;
  document.title = title;
  document.documentElement.lang = language;
  // The app does not start without its root element.
  const root = document.getElementById('root');
  if (root) document.body.replaceChild(main, root);
}

function askIfUnparsed({ error, filename }: ErrorEvent): void {
  if (error?.name === 'SyntaxError' && filename.indexOf(`${document.baseURI}assets/`) === 0) askToUpdate();
}

if (isBelowFloor()) askToUpdate();
else {
  addEventListener('script-unparsed', askToUpdate);
  // The entry script has run, or failed to parse, by DOMContentLoaded. It reports the app's script as above.
  addEventListener('error', askIfUnparsed);
  addEventListener('DOMContentLoaded', () => removeEventListener('error', askIfUnparsed));
}
