import { createHostSource } from '../auth/host-source';
import { ownTokenSource } from '../auth/own-token-source';
import type { Storages } from '../auth/pending-sign-in';
import { recordSignOut } from '../auth/stored-session';
import { noSignIn, type TokenSource } from '../auth/token-source';
import type { Host } from '../embed/frame/connect-host';
import { orderIntent } from '../order/session/order-intent';
import { recogniseCustomer } from '../order/session/recognise-customer';
import type { Boot } from './boot';
import { createRuntime, type Runtime } from './runtime';

/** Uses the session of `host` where one is given, and otherwise signs in with a popup or a code. */
export function createFramedRuntime(boot: Boot, storages: Storages, hash: string, host?: Host): Runtime {
  function tokenSource(): TokenSource {
    const own = ownTokenSource(boot.config, storages, true);
    if (host) {
      // Otherwise a guest's session would still be there when the host's user signs out.
      recordSignOut(storages, ['frame']);
      void own?.forget();
      return createHostSource({
        ask: host.askForToken,
        onUnaskedSignIn: () => orderIntent(storages.tabStorage, hash).clear(),
        recognise: (token, current) =>
          recogniseCustomer(
            { connection: runtime.connection, storage: storages.deviceStorage, hash },
            token,
            current,
          ),
      });
    }
    if (own) return own;
    console.warn(
      '<offer-wizard> has no getToken, and the config has no oidc or deviceFlow: nobody can sign in.',
    );
    return noSignIn('noToken');
  }

  const runtime = createRuntime({ boot, ...storages, baseUrl: document.baseURI, tokens: tokenSource() });
  return runtime;
}
