import * as oauth from 'oauth4webapi';
import * as v from 'valibot';
import { ApiError } from '../api/api-error';
import type { OidcConfig } from '../config/config';
import { isEntra, type OIDC_ENDPOINTS } from '../config/sign-in-endpoints';
import type { SafeStorage } from '../lib/safe-storage';
import { accountInClaims, accountInToken } from './account';
import { type Attempt, PROVIDER, ProviderSchema } from './pending-sign-in';
import { callProvider, explainFailure } from './provider-calls';
import type { Session } from './stored-session';
import type { Account, SignInProblem } from './token-source';

/** The end of the ID token that was last sent to the end-session endpoint. */
const END_SESSION_TRIED = 'end-session';

export type Prompt = 'login' | 'none' | undefined;

export interface OidcSettings {
  oidc: OidcConfig;
  proxyApi: boolean;
}

export interface OidcClient {
  begin: (prompt: Prompt, statePrefix?: string) => Promise<{ url: string; attempt: Attempt }>;
  complete: (attempt: Attempt, query: string) => Promise<Session>;
  /** Undefined when the provider refuses; an `ApiError` when it cannot be reached. */
  refresh: (session: Session, refreshToken: string) => Promise<Session | undefined>;
  revoke: (refreshToken: string) => Promise<void>;
  /**
   * The page that ends the provider's own session and returns to the callback, if it has one. Returned once per
   * session: a provider stops on that page if the return address is not registered, and a retry must get past it.
   */
  endSessionUrl: (idToken: string, statePrefix?: string) => Promise<string | undefined>;
  explain: (error: unknown) => SignInProblem;
}

function toSession(
  reply: oauth.TokenEndpointResponse,
  earlier: Omit<Session, 'version' | 'accessToken'>,
): Session {
  return {
    version: 1,
    account: earlier.account,
    accessToken: reply.access_token,
    refreshToken: reply.refresh_token ?? earlier.refreshToken,
    idToken: reply.id_token ?? earlier.idToken,
    // Renewing at 90% of its lifetime keeps a token from expiring in flight.
    renewAt: reply.expires_in === undefined ? undefined : Date.now() + reply.expires_in * 900,
  };
}

export function createOidcClient({ oidc, proxyApi }: OidcSettings, tabStorage: SafeStorage): OidcClient {
  const issuer = new URL(oidc.issuer);
  const redirectUri = new URL('auth/callback', document.baseURI).href;
  // The ID token comes straight from the provider, so a customer's wrong clock is no reason to refuse it.
  const client: oauth.Client = { client_id: oidc.clientId, [oauth.clockTolerance]: 24 * 60 * 60 };
  const scopes = new Set(['openid', ...oidc.scope.trim().split(/\s+/)]);
  const resource: Record<string, string> = oidc.resource ? { resource: oidc.resource } : {};
  const optionsFor = (endpoint: keyof typeof OIDC_ENDPOINTS) => ({
    [oauth.allowInsecureRequests]: issuer.protocol === 'http:',
    [oauth.customFetch]: (url: string, init: RequestInit) => callProvider(endpoint, proxyApi, url, init),
  });
  const grantOptions = { ...optionsFor('token'), additionalParameters: resource };

  const stored = tabStorage.read(PROVIDER, ProviderSchema);
  let discovery = stored?.oidc.issuer === oidc.issuer ? stored.discovery : undefined;

  async function discover(): Promise<oauth.AuthorizationServer> {
    if (!discovery) {
      const response = await oauth.discoveryRequest(issuer, optionsFor('discovery'));
      discovery = { ...(await oauth.processDiscoveryResponse(issuer, response)) };
    }
    return discovery as oauth.AuthorizationServer;
  }

  /** Builds a redirect URL, and stores the provider's settings for the callback page. */
  function redirectUrl(endpoint: string, parameters: Record<string, string | undefined>): string {
    const url = new URL(endpoint);
    oauth.checkProtocol(url, issuer.protocol === 'https:');
    for (const [name, value] of Object.entries(parameters)) if (value) url.searchParams.set(name, value);
    tabStorage.write(PROVIDER, { version: 1, oidc, proxyApi, discovery });
    return url.href;
  }

  /** OpenID Connect grants `offline_access` only with `consent`, which cannot be combined with `none`. */
  function promptValue(prompt: Prompt, server: oauth.AuthorizationServer): string | undefined {
    if (prompt === 'none' || !scopes.has('offline_access')) return prompt;
    if (!prompt) return 'consent';
    return isEntra(server) ? prompt : `${prompt} consent`;
  }

  /** The email address identifies the customer's drafts, so it is fetched from userinfo if neither token has it. */
  async function readAccount(
    server: oauth.AuthorizationServer,
    reply: oauth.TokenEndpointResponse,
  ): Promise<Account> {
    const account = accountInClaims(oauth.getValidatedIdTokenClaims(reply));
    if (!account) throw new Error('The provider sent no ID token.');
    const withEmail = [account, accountInToken(reply.access_token)].find((each) => each?.email);
    if (withEmail || !server.userinfo_endpoint) return { ...(withEmail ?? account), id: account.id };
    try {
      const response = await oauth.userInfoRequest(
        server,
        client,
        reply.access_token,
        optionsFor('userinfo'),
      );
      return (
        accountInClaims(await oauth.processUserInfoResponse(server, client, account.id, response)) ?? account
      );
    } catch {
      return account;
    }
  }

  return {
    explain(error) {
      // The next try starts from discovery, in case the provider has changed.
      discovery = undefined;
      tabStorage.remove(PROVIDER);
      return explainFailure(error);
    },

    async begin(prompt, statePrefix = '') {
      const server = await discover();
      const attempt: Attempt = {
        state: statePrefix + oauth.generateRandomState(),
        nonce: oauth.generateRandomNonce(),
        verifier: oauth.generateRandomCodeVerifier(),
      };
      const url = redirectUrl(server.authorization_endpoint ?? '', {
        response_type: 'code',
        client_id: oidc.clientId,
        redirect_uri: redirectUri,
        scope: [...scopes].join(' '),
        state: attempt.state,
        nonce: attempt.nonce,
        code_challenge: await oauth.calculatePKCECodeChallenge(attempt.verifier),
        code_challenge_method: 'S256',
        resource: oidc.resource,
        audience: oidc.audience,
        prompt: promptValue(prompt, server),
      });
      return { url, attempt };
    },

    async complete({ state, nonce, verifier }, query) {
      const server = await discover();
      const code = oauth.validateAuthResponse(server, client, new URLSearchParams(query), state);
      const response = await oauth.authorizationCodeGrantRequest(
        server,
        client,
        oauth.None(),
        code,
        redirectUri,
        verifier,
        grantOptions,
      );
      const reply = await oauth.processAuthorizationCodeResponse(server, client, response, {
        expectedNonce: nonce,
      });
      return toSession(reply, { account: await readAccount(server, reply) });
    },

    async refresh(session, refreshToken) {
      try {
        const server = await discover();
        const response = await oauth.refreshTokenGrantRequest(
          server,
          client,
          oauth.None(),
          refreshToken,
          grantOptions,
        );
        return toSession(await oauth.processRefreshTokenResponse(server, client, response), session);
      } catch (error) {
        if (explainFailure(error) === 'unreachable') throw new ApiError('network');
        return undefined;
      }
    },

    async revoke(refreshToken) {
      const server = await discover();
      if (server.revocation_endpoint)
        await oauth.revocationRequest(server, client, oauth.None(), refreshToken, optionsFor('revocation'));
    },

    async endSessionUrl(idToken, statePrefix = '') {
      const { end_session_endpoint: endpoint } = await discover();
      const tokenSuffix = idToken.slice(-32);
      if (!endpoint || tabStorage.read(END_SESSION_TRIED, v.string()) === tokenSuffix) return undefined;
      tabStorage.write(END_SESSION_TRIED, tokenSuffix);
      return redirectUrl(endpoint, {
        client_id: oidc.clientId,
        id_token_hint: idToken,
        post_logout_redirect_uri: redirectUri,
        // Cognito's name for the same address.
        logout_uri: redirectUri,
        state: statePrefix + oauth.generateRandomState(),
      });
    },
  };
}
