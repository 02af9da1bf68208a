import * as v from 'valibot';
import { OfferSchema } from '../../api/offer';
import { type OfferClosure, offerClosure } from '../../api/offer-terms';
import type { Config } from '../../config/config';
import { joinUrl, jsonOf, resolveOfferUrl } from '../../server/http/upstream';
import {
  CORS_NOT_NEEDED,
  disallowedHeaders,
  type Finding,
  fail,
  isBusyOrDown,
  ok,
  type Probe,
  plainHttpWarnings,
  warn,
} from './probe';

const SENT_HEADERS = ['authorization', 'content-type', 'idempotency-key', 'if-match'];

export async function checkApi({ apiBaseUrl, proxyApi }: Config, probe: Probe): Promise<Finding[]> {
  // An unknown offer and a wrong base path are both 404, but only the real API asks for a token here.
  const url = joinUrl(apiBaseUrl, '/workspaces');
  const response = await probe.call(url);
  if (response.status !== 401 && response.status !== 403) {
    const fix = isBusyOrDown(response.status)
      ? 'The platform is busy or down. Try again later.'
      : 'Set apiBaseUrl to the final address of the API, with its version, such as "https://api.akua.dev/v1".';
    return [fail(`${url} answers ${response.status} without a token, where the API answers 401.`, fix)];
  }
  const reachable = ok(`The API answers at ${apiBaseUrl}`);
  if (proxyApi) return [reachable, CORS_NOT_NEEDED.proxied];
  if (new URL(url).origin === probe.origin) return [reachable, CORS_NOT_NEEDED.sameOrigin];

  const findings = [reachable, ...plainHttpWarnings('apiBaseUrl', apiBaseUrl)];
  const blocked = probe.isReadable(url, response) ? await blockedByPreflight(apiBaseUrl, probe) : 'calls';
  if (blocked) {
    const hint = probe.isOriginGuessed ? ' If it allows listed sites only, run again with --origin.' : '';
    const fix = `Set "proxyApi": true, or have the API allow them.${hint}`;
    return [...findings, fail(`CORS: the API does not allow ${blocked} from ${probe.origin}.`, fix)];
  }
  findings.push(ok(`CORS: the API allows calls from ${probe.origin}.`));
  const blockedContext = await disallowedHeaders(probe, joinUrl(apiBaseUrl, '/installs/check'), 'GET', [
    'akua-context',
  ]);
  if (blockedContext?.length !== 0) {
    const text =
      "CORS: the API does not allow akua-context, so a token that needs it shows no install's progress or state.";
    findings.push(
      warn(text, 'Have the API list it in Access-Control-Allow-Headers, or set "proxyApi": true.'),
    );
  }
  if (!/retry-after|\*/i.test(response.headers.get('access-control-expose-headers') ?? '')) {
    const fix = 'Have the API list it in Access-Control-Expose-Headers, or set "proxyApi": true.';
    findings.push(warn('CORS: the page cannot read Retry-After, so it picks its own pauses.', fix));
  }
  return findings;
}

async function blockedByPreflight(apiBaseUrl: string, probe: Probe): Promise<string | undefined> {
  const url = joinUrl(apiBaseUrl, '/order_drafts/check:submitConfiguration');
  const blocked = await disallowedHeaders(probe, url, 'POST', SENT_HEADERS);
  if (!blocked) return 'preflight requests';
  return blocked.length > 0 ? `the headers ${blocked.join(', ')}` : undefined;
}

const CLOSURES: Record<OfferClosure, [state: string, fix: string]> = {
  expired: ['has expired', 'Create a new offer.'],
  withdrawn: ['is archived', 'Unarchive it, or create a new offer.'],
  usedUp: ['is used up', 'Create a new offer, with a higher max_uses if several customers share it.'],
  pending: ['awaits approval', 'Send the link once its terms are approved.'],
  rejected: ['was rejected', 'Create a new offer with other terms.'],
  blocked: ['is blocked by its terms', "Clear the blocking reasons in the offer's policy."],
  closed: ['is not active', "Look at the offer's status on the platform."],
};

export async function checkOffer(apiBaseUrl: string, hash: string, probe: Probe): Promise<Finding[]> {
  const response = await probe.call(resolveOfferUrl(apiBaseUrl, hash));
  if (response.status === 404) {
    const fix = 'Copy the part of the link after /i/, which is case-sensitive, and check apiBaseUrl.';
    return [fail(`The platform knows no offer "${hash}".`, fix)];
  }
  const parsed = v.safeParse(OfferSchema, jsonOf(response));
  if (response.status !== 200 || !parsed.success) {
    const fix = 'Check apiBaseUrl, and that no gateway in front of the API asks for a sign-in.';
    return [fail(`Resolving "${hash}" gave status ${response.status} and no offer.`, fix)];
  }
  const offer = parsed.output;
  const name = `"${hash}" (${offer.product_name ?? 'no product name'})`;
  const closure = offerClosure(offer);
  if (!closure) return [ok(`${name} resolves and is open.`)];
  const [state, fix] = CLOSURES[closure];
  return [fail(`${name} resolves, but ${state}.`, fix)];
}
