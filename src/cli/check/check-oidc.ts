import * as v from 'valibot';
import { maybe, WebAddress } from '../../api/lenient';
import type { OidcConfig } from '../../config/config';
import { isEntra } from '../../config/sign-in-endpoints';
import { httpUrl } from '../../lib/http-url';
import { DiscoverySchema, discoveryUrl, originsIn } from '../../server/http/discovery';
import { jsonOf, type UpstreamResponse } from '../../server/http/upstream';
import {
  CORS_NOT_NEEDED,
  type Finding,
  fail,
  isBusyOrDown,
  ok,
  type Probe,
  parseOAuthError,
  plainHttpWarnings,
  warn,
} from './probe';

const StringList = maybe(v.array(v.string()));
const FullDiscoverySchema = v.looseObject({
  ...DiscoverySchema.entries,
  issuer: v.string(),
  authorization_endpoint: WebAddress,
  end_session_endpoint: maybe(WebAddress),
  response_types_supported: StringList,
  code_challenge_methods_supported: StringList,
  scopes_supported: StringList,
});
type Discovery = v.InferOutput<typeof FullDiscoverySchema>;

interface Deployment {
  oidc: OidcConfig;
  proxyApi: boolean;
  redirectUri: string;
}

export async function checkOidc(deployment: Deployment, probe: Probe): Promise<Finding[]> {
  const { oidc, proxyApi, redirectUri } = deployment;
  const url = discoveryUrl(oidc.issuer);
  const response = await probe.call(url, {}, proxyApi ? 'server' : 'page');
  const { success, output: discovery } = v.safeParse(FullDiscoverySchema, jsonOf(response));
  if (response.status !== 200 || !success) {
    const fix =
      'Set oidc.issuer to the "issuer" in your provider\'s discovery document. It can include a path.';
    return [fail(`${url} is not an OIDC discovery document (status ${response.status}).`, fix)];
  }
  if (httpUrl(discovery.issuer) !== httpUrl(oidc.issuer) || isPlaceholder(discovery.issuer))
    return [issuerMismatch(discovery.issuer)];

  const caller = proxyApi ? 'The server' : 'The page';
  const afterSignOut = `Switch account signs out at the provider, which must also allow ${redirectUri} after a sign-out.`;
  return [
    ok(`Discovery works. ${caller} will call ${originsIn(oidc.issuer, discovery).join(' and ')}.`),
    ...(proxyApi ? [] : plainHttpWarnings('oidc.issuer', oidc.issuer)),
    ...(proxyApi || probe.isReadable(url, response) ? [] : [corsFinding('discovery document', probe)]),
    checkPkce(discovery),
    ...checkScopes(oidc, discovery),
    ...(await checkClient(deployment, discovery, probe)),
    ...(discovery.end_session_endpoint ? [ok(afterSignOut)] : []),
  ];
}

/** Entra's `common` and `organizations` addresses name their issuer with a placeholder for the tenant. */
const isPlaceholder = (issuer: string): boolean => /\{tenant_?(id)?\}/i.test(issuer);

function issuerMismatch(issuer: string): Finding {
  if (!isPlaceholder(issuer)) {
    const text = `The provider calls itself "${issuer}", and sign-in needs an exact match.`;
    return fail(text, `Set oidc.issuer to "${issuer}".`);
  }
  const example = issuer.replace(/\{.*\}/, 'TENANT-ID');
  return fail(
    'oidc.issuer is an address that many tenants share, and sign-in needs the issuer of one tenant.',
    `Use ${example} with your directory (tenant) ID, which is on the app registration's Overview page.`,
  );
}

function checkPkce(discovery: Discovery): Finding {
  const fix = 'Turn on the authorization code flow with PKCE (S256) at the provider.';
  if (discovery.response_types_supported?.includes('code') === false) {
    return fail('The provider does not offer the authorization code flow.', fix);
  }
  const methods = discovery.code_challenge_methods_supported;
  if (!methods?.length) {
    return warn(
      'The provider does not say whether it does PKCE with S256.',
      "Cognito and Entra do, without listing it. For another provider, look in the provider's documentation.",
    );
  }
  return methods.includes('S256')
    ? ok('The provider offers PKCE with S256.')
    : fail('The provider lists PKCE without S256.', fix);
}

function checkScopes({ scope }: OidcConfig, { scopes_supported: supported }: Discovery): Finding[] {
  const requested = scope.trim().split(/\s+/);
  const unlisted = requested.filter((name) => supported?.includes(name) === false);
  const findings: Finding[] = [];
  if (!requested.includes('email')) {
    findings.push(warn('Offers are claimed by email, which is not asked for.', 'Add "email" to oidc.scope.'));
  }
  if (unlisted.length > 0) {
    findings.push(warn(`The provider does not list the scope ${unlisted.join(', ')}.`, 'Check oidc.scope.'));
  }
  return findings;
}

/** Redeems a made-up code. The error response shows whether the client and the page's origin were accepted. */
async function checkClient(deployment: Deployment, discovery: Discovery, probe: Probe): Promise<Finding[]> {
  const { oidc, proxyApi, redirectUri } = deployment;
  const body = new URLSearchParams({
    grant_type: 'authorization_code',
    client_id: oidc.clientId,
    redirect_uri: redirectUri,
    code: 'offer-wizard-check',
    code_verifier: 'offer-wizard-check'.repeat(3),
  });
  const from = proxyApi && !isEntra(discovery) ? 'server' : 'page';
  const response = await probe.call(discovery.token_endpoint, { method: 'POST', body }, from);
  const client = diagnoseTokenError(response, deployment);
  if (proxyApi) return [client, CORS_NOT_NEEDED.proxied];
  if (probe.isReadable(discovery.token_endpoint, response))
    return [client, ok('The page may call the token endpoint.')];
  // An unknown client has no allowed origins, so its error response says nothing about CORS.
  return client.level === 'fail' ? [client] : [client, corsFinding('token endpoint', probe)];
}

/** Only `invalid_grant` shows that the provider accepted the client and went on to check the code. */
function diagnoseTokenError(response: UpstreamResponse, { oidc, redirectUri }: Deployment): Finding {
  const { status } = response;
  const { code, text } = parseOAuthError(response);
  const register = `Register "${oidc.clientId}" as a public client, with the redirect URI ${redirectUri}`;
  const clientErrors = ['invalid_client', 'unauthorized_client', 'access_denied', 'unsupported_grant_type'];
  const isClientRejected =
    clientErrors.includes(code) ||
    /client[_ ](secret|assertion)/i.test(text) ||
    (status === 401 && code !== 'invalid_grant');
  if (isClientRejected)
    return fail(`The provider does not accept oidc.clientId without a secret (${text}).`, register);
  if (code === 'invalid_grant' && status < 500)
    return ok(`The token endpoint takes the client. It needs the redirect URI ${redirectUri}`);
  if (status === 400 && code) {
    const fix = 'If that is not about the made-up code, correct the client. Then claim a test offer.';
    return warn(`The token endpoint's refusal does not show whether it takes the client (${text}).`, fix);
  }
  const fix = isBusyOrDown(status)
    ? 'The provider is busy or down. Try again later.'
    : "Check the provider's token_endpoint and allowed origins, and any gateway in front of it.";
  return fail(`The token endpoint answers with ${text}, where it should refuse a made-up code.`, fix);
}

function corsFinding(what: string, { origin, isOriginGuessed }: Probe): Finding {
  const text = `CORS: the provider's ${what} does not allow ${origin}.`;
  return isOriginGuessed
    ? warn(text, "Run again with --origin and the wizard's public address, which the provider must allow.")
    : fail(
        text,
        `Add ${origin} to the client's allowed web origins at the provider, or set "proxyApi": true.`,
      );
}
