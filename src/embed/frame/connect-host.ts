import * as v from 'valibot';
import { createStore, type Store } from '../../lib/store';
import type { TokenRequest } from '../host/public-types';
import { type FrameMessage, HOST_PARAMETER, type HostMessage, PROTOCOL, type Settings } from '../protocol';

const OptionalText = v.optional(v.string());

const HostMessageSchema: v.GenericSchema<unknown, HostMessage> = v.variant('type', [
  v.object({
    type: v.literal('settings'),
    modal: v.boolean(),
    hasGetToken: v.boolean(),
    theme: OptionalText,
    accent: OptionalText,
    font: OptionalText,
    radius: OptionalText,
    background: OptionalText,
    backdrop: OptionalText,
    summary: OptionalText,
    lang: OptionalText,
  }),
  v.object({ type: v.literal('token'), id: v.number(), token: OptionalText }),
  v.object({ type: v.literal('signOut') }),
]);

export interface Host {
  settings: Store<Settings>;
  send: (message: FrameMessage) => void;
  askForToken: (request: TokenRequest) => Promise<string | undefined>;
  /** Sets what the element's `signOut()` does. */
  onSignOut: (signOut: () => Promise<void>) => void;
}

/**
 * The origin that the frame's address names as its host, if that and all of its ancestors are listed. A page that
 * names another origin than its own gets nothing, because messages are posted to the named origin alone.
 */
export function trustedHost(
  fragment: string,
  ancestors: readonly string[],
  embedOrigins: readonly string[],
): string | undefined {
  const host = new URLSearchParams(fragment.slice(1)).get(HOST_PARAMETER);
  return host && [host, ...ancestors].every((origin) => embedOrigins.includes(origin)) ? host : undefined;
}

/** Sends the handshake to the parent page, and resolves once it has answered from `hostOrigin`. */
export function connectHost(hostOrigin: string): Promise<Host> {
  const settings = createStore<Settings>({ modal: false, hasGetToken: false });
  const waiting = new Map<number, (token: string | undefined) => void>();
  // Starts at random, so that a late answer to the page before a reload matches nothing.
  let lastId = Math.floor(Math.random() * 2 ** 32);

  let signOut: (() => Promise<void>) | undefined;
  const onSignOut: Host['onSignOut'] = (listener) => {
    signOut = listener;
  };

  const send = (message: FrameMessage): void =>
    window.parent.postMessage({ protocol: PROTOCOL, ...message }, hostOrigin);

  const askForToken = (request: TokenRequest): Promise<string | undefined> =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      send({ type: 'getToken', id: lastId, ...request });
    });

  return new Promise((resolve) => {
    addEventListener('message', ({ origin, source, data }) => {
      if (origin !== hostOrigin || source !== window.parent || data?.protocol !== PROTOCOL) return;
      const { success, output: message } = v.safeParse(HostMessageSchema, data);
      if (!success) return;
      if (message.type === 'token') {
        waiting.get(message.id)?.(message.token);
        waiting.delete(message.id);
      } else if (message.type === 'signOut') {
        void Promise.resolve(signOut?.()).finally(() => send({ type: 'signedOut' }));
      } else {
        settings.set(message);
        resolve({ settings, send, askForToken, onSignOut });
      }
    });
    addEventListener('pagehide', ({ persisted }) => persisted || send({ type: 'leaving' }));
    send({ type: 'hello' });
  });
}
