import * as v from 'valibot';
import { WebAddress } from '../../api/lenient';
import type { OidcConfig } from '../../config/config';
import { httpUrl } from '../../lib/http-url';
import { jsonOf } from '../../server/http/upstream';
import { discoveryUrl, originsIn } from '../../server/page/sign-in-origins';
import { type Finding, fail, ok, type Probe, plainHttpWarnings, warn } from './probe';

const Names = v.optional(v.array(v.string()));
const DiscoverySchema = v.looseObject({
  issuer: v.string(),
  authorization_endpoint: WebAddress,
  token_endpoint: WebAddress,
  response_types_supported: Names,
  code_challenge_methods_supported: Names,
  scopes_supported: Names,
});
type Discovery = v.InferOutput<typeof DiscoverySchema>;

export async function checkSignIn(oidc: OidcConfig, redirectUri: string, probe: Probe): Promise<Finding[]> {
  const url = discoveryUrl(oidc.issuer);
  const reply = await probe.call(url);
  const { success, output: discovery } = v.safeParse(DiscoverySchema, jsonOf(reply));
  if (reply.status !== 200 || !success) {
    const fix =
      'Set oidc.issuer to the "issuer" in your provider\'s discovery document. It can include a path.';
    return [fail(`${url} is not an OIDC discovery document (status ${reply.status}).`, fix)];
  }
  if (httpUrl(discovery.issuer) !== httpUrl(oidc.issuer)) {
    const text = `The provider calls itself "${discovery.issuer}", and sign-in needs an exact match.`;
    return [fail(text, `Set oidc.issuer to "${discovery.issuer}".`)];
  }
  return [
    ok(`Discovery works. The page will call ${originsIn(oidc.issuer, discovery).join(' and ')}.`),
    ...plainHttpWarnings('oidc.issuer', oidc.issuer),
    ...(probe.isReadable(url, reply) ? [] : [noCors('discovery document', probe)]),
    checkPkce(discovery),
    ...checkScopes(oidc, discovery),
    ...(await checkClient(oidc, discovery, redirectUri, probe)),
  ];
}

function checkPkce(discovery: Discovery): Finding {
  const fix = 'Turn on the authorization code flow with PKCE (S256) at the provider.';
  if (discovery.response_types_supported?.includes('code') === false) {
    return fail('The provider does not offer the authorization code flow.', fix);
  }
  return discovery.code_challenge_methods_supported?.includes('S256')
    ? ok('The provider offers PKCE with S256.')
    : fail('The provider does not list PKCE with S256.', fix);
}

function checkScopes({ scope }: OidcConfig, { scopes_supported: offered }: Discovery): Finding[] {
  const asked = scope.trim().split(/\s+/);
  const unlisted = asked.filter((name) => offered?.includes(name) === false);
  const findings: Finding[] = [];
  if (!asked.includes('email')) {
    findings.push(warn('Offers are claimed by email, which is not asked for.', 'Add "email" to oidc.scope.'));
  }
  if (unlisted.length > 0) {
    findings.push(warn(`The provider does not list the scope ${unlisted.join(', ')}.`, 'Check oidc.scope.'));
  }
  return findings;
}

/** Redeems a made-up code. The refusal shows whether the client and the page's origin were accepted. */
async function checkClient(
  { clientId }: OidcConfig,
  { token_endpoint }: Discovery,
  redirectUri: string,
  probe: Probe,
): Promise<Finding[]> {
  const body = new URLSearchParams({
    grant_type: 'authorization_code',
    client_id: clientId,
    redirect_uri: redirectUri,
    code: 'offer-wizard-check',
    code_verifier: 'offer-wizard-check'.repeat(3),
  });
  const reply = await probe.call(token_endpoint, { method: 'POST', body });
  const register = `Register "${clientId}" as a public client, with the redirect URI ${redirectUri}`;
  if (v.is(v.object({ error: v.picklist(['invalid_client', 'unauthorized_client']) }), jsonOf(reply))) {
    return [fail(`The provider does not accept oidc.clientId without a secret.`, register)];
  }
  if (reply.status >= 500) {
    return [fail(`The token endpoint answers with status ${reply.status}.`, 'Check the provider.')];
  }
  return [
    probe.isReadable(token_endpoint, reply)
      ? ok(`The page may call the token endpoint. The client needs the redirect URI ${redirectUri}`)
      : noCors('token endpoint', probe),
  ];
}

function noCors(what: string, { origin, isOriginGuessed }: Probe): Finding {
  const text = `CORS: the provider's ${what} does not allow ${origin}.`;
  return isOriginGuessed
    ? warn(text, "Run again with --origin and the wizard's public address, which the provider must allow.")
    : fail(text, `Add ${origin} to the client's allowed web origins at the provider.`);
}
