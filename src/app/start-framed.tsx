import { StrictMode, startTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { MemoryRouter } from 'react-router';
import type { Storages } from '../auth/pending-sign-in';
import type { SignInProblem, TokenSource } from '../auth/token-source';
import { applyAppearance } from '../embed/frame/apply-appearance';
import { connectHost, trustedHost } from '../embed/frame/connect-host';
import { reportToHost } from '../embed/frame/report-to-host';
import { UntrustedHost } from '../embed/frame/untrusted-host';
import { LocaleContext, loadLocale } from '../i18n/locale';
import { withTimeout } from '../lib/time';
import { loadFontFile } from '../ui/appearance';
import { type JourneyEvent, JourneyEvents } from '../ui/journey-events';
import { PageHeader } from '../ui/page';
import { offerHashIn } from './address';
import { App } from './app';
import type { Boot } from './boot';
import { createFramedRuntime } from './framed-runtime';
import type { Runtime } from './runtime';

// A host's session usually answers at once, and the landing page should not flash past a returning customer.
const SESSION_WAIT_MS = 1000;
// With the wait above, this stays within the five seconds for which the element waits.
const SIGN_OUT_WAIT_MS = 3000;

function reportProblems({ state }: TokenSource, emit: (event: JourneyEvent) => void): void {
  let last: SignInProblem | undefined;
  state.subscribe(() => {
    const { problem } = state.get();
    if (problem && problem !== last) emit({ type: 'error', reason: problem });
    last = problem;
  });
}

/** Starts the app inside a host's page, once that page has proved to be one of `embedOrigins`. */
export async function startFramed(root: HTMLElement, boot: Boot, storages: Storages): Promise<void> {
  const view = createRoot(root);
  const ancestors = [...(location.ancestorOrigins ?? [])];
  const hostOrigin = trustedHost(location.hash, ancestors, boot.config.embedOrigins);
  if (!hostOrigin) {
    console.error('The wizard is shown only through <offer-wizard>, on sites that embedOrigins lists.');
    return view.render(
      <LocaleContext value={await loadLocale(navigator.languages)}>
        <UntrustedHost />
      </LocaleContext>,
    );
  }

  const [host] = await Promise.all([connectHost(hostOrigin), loadFontFile(boot.config.brand)]);
  const emit = reportToHost(root, host);
  const hash = offerHashIn(location.pathname, document.baseURI) ?? '';

  function startSession(usesHost: boolean): { usesHost: boolean; runtime: Runtime } {
    const runtime = createFramedRuntime(boot, storages, hash, usesHost ? host : undefined);
    reportProblems(runtime.tokens, emit);
    runtime.tokens.signIn('silent');
    return { usesHost, runtime };
  }
  let session = startSession(host.settings.get().hasGetToken);
  const firstAnswer = session.usesHost
    ? new Promise<void>((resolve) => session.runtime.tokens.state.subscribe(resolve))
    : Promise.resolve();
  await withTimeout(SESSION_WAIT_MS, firstAnswer);
  host.onSignOut(async () => {
    // The answer says whose saved answers to remove.
    await withTimeout(SIGN_OUT_WAIT_MS, firstAnswer);
    await session.runtime.signOutWithoutWindow();
  });
  // The host's user may have signed out, or changed, in another tab.
  document.addEventListener('visibilitychange', () => {
    if (document.visibilityState === 'visible') session.runtime.tokens.recheck?.();
  });

  async function render(): Promise<void> {
    const settings = host.settings.get();
    const header = applyAppearance(settings, boot.config.brand);
    if (settings.hasGetToken !== session.usesHost) {
      const ended = session.runtime.tokens;
      session = startSession(settings.hasGetToken);
      void ended.forget();
    }
    const locale = await loadLocale([settings.lang, ...navigator.languages]);
    if (settings !== host.settings.get()) return;
    document.documentElement.lang = locale.tag;
    const app = (
      <StrictMode>
        <JourneyEvents value={emit}>
          {/* The frame shares the host's history, which is not ours to touch. */}
          <MemoryRouter initialEntries={[`/i/${hash}`]} useTransitions={false}>
            <PageHeader value={header}>
              <App key={String(session.usesHost)} runtime={session.runtime} locale={locale} />
            </PageHeader>
          </MemoryRouter>
        </JourneyEvents>
      </StrictMode>
    );
    // As a transition, the page stays up while a translation loads.
    startTransition(() => view.render(app));
  }
  host.settings.subscribe(render);
  await render();
}
