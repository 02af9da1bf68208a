import * as oauth from 'oauth4webapi';
import { ApiError } from '../api/api-error';
import type { OidcConfig } from '../config/config';
import { accountInClaims } from './account';
import type { Session, SessionIssuer } from './oidc-session';
import type { Attempt } from './pending-sign-in';
import type { Account, SignInProblem } from './token-source';

const TIME_LIMIT_MS = 20_000;

export interface OidcClient extends SessionIssuer {
  begin: (prompt: string | undefined, statePrefix?: string) => Promise<{ url: string; attempt: Attempt }>;
  complete: (attempt: Attempt, query: string) => Promise<Session>;
  explain: (error: unknown) => SignInProblem;
}

function isOutage(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof DOMException) return true;
  const cause = error instanceof Error ? error.cause : undefined;
  const status =
    error instanceof oauth.ResponseBodyError ? error.status : cause instanceof Response && cause.status;
  return status === 429 || Number(status) >= 500;
}

function signInProblem(error: unknown): SignInProblem {
  if (error instanceof oauth.AuthorizationResponseError && error.error === 'access_denied') return 'refused';
  return isOutage(error) ? 'unreachable' : 'failed';
}

function toSession(reply: oauth.TokenEndpointResponse, account: Account, refreshToken?: string): Session {
  return {
    version: 1,
    account,
    accessToken: reply.access_token,
    refreshToken: reply.refresh_token ?? refreshToken,
    // Renewing at nine tenths of its life keeps a token from running out in flight.
    renewAt: reply.expires_in === undefined ? undefined : Date.now() + reply.expires_in * 900,
  };
}

export function createOidcClient(config: OidcConfig, redirectUri: string): OidcClient {
  const issuer = new URL(config.issuer);
  // The ID token comes straight from the provider, so a customer's wrong clock is no reason to refuse it.
  const client: oauth.Client = { client_id: config.clientId, [oauth.clockTolerance]: 24 * 60 * 60 };
  const resource: Record<string, string> = config.resource ? { resource: config.resource } : {};
  const options = {
    [oauth.allowInsecureRequests]: issuer.protocol === 'http:',
    signal: (): AbortSignal => AbortSignal.timeout(TIME_LIMIT_MS),
  };
  const grantOptions = { ...options, additionalParameters: resource };

  let discovered: oauth.AuthorizationServer | undefined;
  async function discover(): Promise<oauth.AuthorizationServer> {
    if (discovered) return discovered;
    const response = await oauth.discoveryRequest(issuer, options);
    discovered = await oauth.processDiscoveryResponse(issuer, response);
    return discovered;
  }

  async function readAccount(
    server: oauth.AuthorizationServer,
    reply: oauth.TokenEndpointResponse,
  ): Promise<Account> {
    const idToken = oauth.getValidatedIdTokenClaims(reply);
    if (!idToken) throw new Error('The provider sent no ID token.');
    let claims: Record<string, unknown> = idToken;
    // A provider may keep the address out of the ID token. It is only shown, so sign-in can do without it.
    if ((claims.email === undefined || claims.email_verified === undefined) && server.userinfo_endpoint) {
      claims = await oauth
        .userInfoRequest(server, client, reply.access_token, options)
        .then((response) => oauth.processUserInfoResponse(server, client, idToken.sub, response))
        .then((profile) => ({ ...profile, ...idToken }))
        .catch(() => idToken);
    }
    return accountInClaims(claims);
  }

  return {
    explain: signInProblem,

    async begin(prompt, statePrefix = '') {
      const server = await discover();
      const url = new URL(server.authorization_endpoint ?? '');
      oauth.checkProtocol(url, issuer.protocol === 'https:');
      const attempt: Attempt = {
        state: statePrefix + oauth.generateRandomState(),
        nonce: oauth.generateRandomNonce(),
        verifier: oauth.generateRandomCodeVerifier(),
      };
      const parameters = {
        response_type: 'code',
        client_id: config.clientId,
        redirect_uri: redirectUri,
        scope: [...new Set(['openid', ...config.scope.trim().split(/\s+/)])].join(' '),
        state: attempt.state,
        nonce: attempt.nonce,
        code_challenge: await oauth.calculatePKCECodeChallenge(attempt.verifier),
        code_challenge_method: 'S256',
        ...resource,
        ...(prompt && { prompt }),
      };
      for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
      return { url: url.href, attempt };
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
      return toSession(reply, await readAccount(server, reply));
    },

    async refresh({ account }, refreshToken) {
      try {
        const server = await discover();
        const response = await oauth.refreshTokenGrantRequest(
          server,
          client,
          oauth.None(),
          refreshToken,
          grantOptions,
        );
        const reply = await oauth.processRefreshTokenResponse(server, client, response);
        return toSession(reply, account, refreshToken);
      } catch (error) {
        if (signInProblem(error) === 'unreachable') throw new ApiError('network');
        return undefined;
      }
    },

    async revoke(refreshToken) {
      const server = await discover();
      if (server.revocation_endpoint)
        await oauth.revocationRequest(server, client, oauth.None(), refreshToken, options);
    },
  };
}
