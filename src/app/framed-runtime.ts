import { createHostSource } from '../auth/host-source';
import type { OwnSignIn } from '../auth/own-token-source';
import { noSignIn, type TokenSource } from '../auth/token-source';
import type { Host } from '../embed/frame/connect-host';
import { recogniseCustomer } from './recognise-customer';
import { createRuntime, type Runtime } from './runtime';

type Surroundings = Pick<Runtime, 'boot' | 'deviceStorage' | 'tabStorage'> & { ownSignIn?: OwnSignIn };

/** Signs in with the session of `host` where one is given, and otherwise in a popup or with a code. */
export function createFramedRuntime(
  { ownSignIn, ...surroundings }: Surroundings,
  hash: string,
  host?: Host,
): Runtime {
  const { deviceStorage } = surroundings;

  function tokenSource(): TokenSource {
    if (host) {
      return createHostSource({
        ask: host.askForToken,
        recognise: (token, current) =>
          recogniseCustomer({ connection: runtime.connection, storage: deviceStorage, hash }, token, current),
      });
    }
    if (ownSignIn) return ownSignIn(surroundings, true);
    console.warn(
      '<offer-wizard> has no getToken, and the config has no oidc or deviceFlow: nobody can sign in.',
    );
    return noSignIn('noToken');
  }

  const runtime = createRuntime({ ...surroundings, baseUrl: document.baseURI, tokens: tokenSource() });
  return runtime;
}
