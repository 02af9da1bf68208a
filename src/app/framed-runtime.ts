import { createHostSource } from '../auth/host-source';
import { createOidcSource } from '../auth/oidc-source';
import type { TokenSource } from '../auth/token-source';
import { noSignIn } from '../auth/token-source';
import type { Host } from '../embed/frame/connect-host';
import { recogniseCustomer } from './recognise-customer';
import { createRuntime, type Runtime } from './runtime';

type Surroundings = Pick<Runtime, 'boot' | 'deviceStorage' | 'tabStorage'>;

/** Signs in with the session of `host` where one is given, and otherwise in a popup. */
export function createFramedRuntime(surroundings: Surroundings, hash: string, host?: Host): Runtime {
  const { boot, deviceStorage, tabStorage } = surroundings;

  function tokenSource(): TokenSource {
    if (host) {
      return createHostSource({
        ask: host.askForToken,
        recognise: (token, current) =>
          recogniseCustomer({ connection: runtime.connection, storage: deviceStorage, hash }, token, current),
      });
    }
    const { oidc } = boot.config;
    if (oidc) return createOidcSource({ config: oidc, storage: tabStorage, popup: true });
    console.warn('<offer-wizard> has no getToken, and the config has no oidc: nobody can sign in.');
    return noSignIn('noToken');
  }

  const runtime = createRuntime({ ...surroundings, baseUrl: document.baseURI, tokens: tokenSource() });
  return runtime;
}
