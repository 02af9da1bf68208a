import { decodeJwt } from 'jose';
import { createRoot } from 'react-dom/client';
import { MemoryRouter } from 'react-router';
import { App } from '../../../src/app/app';
import { createRuntime } from '../../../src/app/runtime';
import { ENGLISH } from '../../../src/i18n/locale';
import { createSafeStorage } from '../../../src/lib/safe-storage';
import { createStore } from '../../../src/lib/store';
import { orderIntent } from '../../../src/order/session/order-intent';

const never = () => new Promise<never>(() => {});

export function mountApp(runtime, offer) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  root.render(
    <MemoryRouter initialEntries={[`/i/${offer.short_hash}`]} useTransitions={false}>
      <App runtime={runtime} locale={ENGLISH} />
    </MemoryRouter>,
  );

  function unmount() {
    root.unmount();
    runtime.queries.clear();
    container.remove();
  }

  return { container, unmount };
}

/**
 * Mounts the real app, signed in, against the sandbox. Closing it stops it dead, requests in flight and all.
 * A tab `elsewhere` shares no storage with the others. `claims` starts it as after a press on "Claim this offer".
 */
export async function openTab(
  sandbox,
  offer,
  email,
  { elsewhere = false, claims = false, verified = true } = {},
) {
  let isOpen = true;
  let token = await sandbox.token(email, { verified });
  const { sub } = decodeJwt(token);
  const state = createStore<any>({ account: { id: sub, email } });
  const renew = async () => {
    token = await sandbox.token(email, { verified });
    return token;
  };
  const storageOn = (area) => createSafeStorage(() => (isOpen && !elsewhere ? area : undefined));
  const runtime = createRuntime({
    boot: { config: { apiBaseUrl: `${sandbox.url}/v1`, proxyApi: false, embedOrigins: [], brand: {} } },
    baseUrl: `${sandbox.url}/`,
    tokens: {
      state,
      token: async () => (isOpen ? token : never()),
      renew: () => (isOpen ? renew() : never()),
      expire: () => state.set({ ...state.get(), expired: true }),
      signIn: () => renew().then(() => state.set({ account: state.get().account })),
    },
    deviceStorage: storageOn(localStorage),
    tabStorage: storageOn(sessionStorage),
    pause: (ms) => (isOpen ? new Promise((resolve) => setTimeout(resolve, ms / 200)) : never()),
  });
  if (claims) orderIntent(runtime.tabStorage, offer.short_hash).update({ wanted: true });

  const { container, unmount } = mountApp(runtime, offer);

  function close() {
    window.dispatchEvent(new Event('pagehide'));
    isOpen = false;
    unmount();
  }

  return { container, close };
}
