// A separate script that runs before the app's, and shows a plain page when the app cannot run. It must work in
// browsers of any age, so it imports no library and draws with no API newer than 2015.
import { failure as english } from '../i18n/messages/en/landing';
import { byLanguage, type FailureMessages, languageOf } from '../i18n/messages/messages';
import { reloadOrThrow } from '../lib/reload';
import { EARLY_CLICK } from '../offer/link';

const MESSAGES = byLanguage(
  import.meta.glob<FailureMessages>('../i18n/messages/*/landing.ts', { import: 'failure', eager: true }),
);

function isBrowserTooOld(): boolean {
  // `throwIfAborted` came with Safari 15.4 and Chrome 100. Firefox had it long before module workers.
  const features = [window.AbortSignal?.prototype.throwIfAborted, Object.hasOwn, window.structuredClone];
  return !features.every(Boolean) || Number(/Firefox\/(\d+)/.exec(navigator.userAgent)?.[1]) < 115;
}

function showFailure(
  reason: keyof FailureMessages,
  lang = /[?&]lang=(\w+)/.exec(location.search)?.[1],
): void {
  const preferred = [lang ?? '', ...(navigator.languages ?? [])];
  const language = preferred.map(languageOf).filter((code) => MESSAGES.has(code))[0] ?? 'en';
  const text = (MESSAGES.get(language) ?? english)[reason];

  const main = document.createElement('main');
  main.setAttribute('data-step', 'unavailable');
  // The app's stylesheet may be missing, or too new as well.
  main.style.cssText =
    'display:grid;gap:1rem;max-width:34rem;margin:0 auto;padding:3rem 1rem;font:1rem/1.5 system-ui,sans-serif';
  main.appendChild(document.createElement('h1')).textContent = text.title;
  main.appendChild(document.createElement('p')).textContent = text.body;
  if ('reload' in text) {
    const button = main.appendChild(document.createElement('button'));
    button.type = 'submit';
    button.className = 'button button-primary';
    button.textContent = text.reload;
    button.onclick = () => location.reload();
  }
  document.title = text.title;
  document.documentElement.lang = language;
  // The app does not start without its root element.
  const root = document.getElementById('root');
  if (root) document.body.replaceChild(main, root);
}

const isOurScript = (url: string): boolean => url.indexOf(`${document.baseURI}assets/`) === 0;

function onScriptError({ error, filename, target }: ErrorEvent): void {
  if (target instanceof HTMLScriptElement) {
    // The async script is prefetch.ts, whose failure the app handles.
    if (isOurScript(target.src) && !target.async) reloadOrThrow(error).catch(() => showFailure('notStarted'));
  } else if (error && isOurScript(filename))
    showFailure(error.name === 'SyntaxError' ? 'oldBrowser' : 'notStarted');
}

/** Leaves the click in the address for the app. Submitting the form would do the same, but restart the app's download. */
function onEarlyClick(event: SubmitEvent): void {
  event.preventDefault();
  event.submitter?.setAttribute('aria-disabled', 'true');
  const url = new URL(location.href);
  url.searchParams.set(EARLY_CLICK, '1');
  history.replaceState(null, '', url);
}

if (isBrowserTooOld()) showFailure('oldBrowser');
else {
  const loading = new AbortController();
  const { signal } = loading;
  addEventListener('error', onScriptError, { capture: true, signal });
  document.querySelector('form')?.addEventListener('submit', onEarlyClick, { signal });
  // By DOMContentLoaded the app's script has run or failed. Leaving the page makes Firefox abort that script, and a
  // reload would then cancel the navigation.
  for (const type of ['DOMContentLoaded', 'beforeunload'])
    addEventListener(type, () => loading.abort(), { signal });
  addEventListener('start-failed', (event) => showFailure('notStarted', (event as CustomEvent).detail));
}
