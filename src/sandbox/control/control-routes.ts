import { type Context, Hono } from 'hono';
import * as v from 'valibot';
import { FaultSchema, type Faults } from '../api/faults';
import { draftView } from '../api/views/draft-views';
import { installView } from '../api/views/install-views';
import type { Identity } from '../identity/identity';
import type { Inbox } from '../identity/inbox';
import { addDraft, claimLink } from '../platform/drafts';
import { orNotFound } from '../platform/http-error';
import { getInstall } from '../platform/installs';
import { rejectCrossSite as guard } from '../platform/loopback';
import { OfferTermsSchema } from '../platform/offer-terms';
import { addOffer, offerLink, setTerms } from '../platform/offers';
import { publishVersion } from '../platform/packages';
import { AnyObject, Email, parseInput, parseJson, textOfLength, wholeNumber } from '../platform/parse-input';
import type { Offer, Platform } from '../platform/platform';
import { addWorkspace } from '../platform/workspaces';
import { applyDraftChanges, applyInstallChanges, DraftChanges, InstallChanges } from './apply-changes';
import { offerReport } from './offer-report';

const OfferChanges = v.partial(v.omit(OfferTermsSchema, ['short_hash']));
const NewToken = v.strictObject({
  email: Email,
  verified: v.optional(v.boolean(), true),
  ttl_seconds: v.optional(wholeNumber(0), 3600),
});
const NewWorkspaces = v.strictObject({ email: Email, names: v.array(textOfLength(1, 100)) });
const NewVersion = v.strictObject({
  package_id: textOfLength(1, 54),
  version: v.pipe(v.string(), v.regex(/^\d+\.\d+\.\d+([-+][\w.+-]+)?$/, 'must be a version such as 1.2.0')),
  input_schema: v.optional(AnyObject),
});

async function parseBody<Schema extends v.GenericSchema>(
  c: Context,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  return parseInput(schema, parseJson(await c.req.text()));
}

/** The control API, which sets up and inspects state for tests and demos. See docs/sandbox.md. */
export function controlRoutes(platform: Platform, identity: Identity, inbox: Inbox, faults: Faults): Hono {
  const getOffer = (c: Context): Offer => orNotFound(platform.offers.get(c.req.param('hash') ?? ''), 'offer');
  const { seller } = platform;

  return new Hono()
    .basePath('/sandbox')
    .post('/offers', guard, async (c) => {
      const offer = addOffer(platform, await parseBody(c, OfferTermsSchema));
      return c.json({ id: offer.id, short_hash: offer.short_hash, url: offerLink(platform, offer) }, 201);
    })
    .get('/offers/:hash', guard, (c) => Response.json(offerReport(platform, getOffer(c))))
    .patch('/offers/:hash', guard, async (c) => {
      const changes = await parseBody(c, OfferChanges);
      const offer = getOffer(c);
      setTerms(offer, { ...offer.terms, ...changes });
      return Response.json(offerReport(platform, offer));
    })
    .post('/offers/:hash/anonymous-draft', guard, (c) => {
      const draft = addDraft(platform, getOffer(c));
      const { id, claimToken, etag } = draft;
      return c.json({ url: claimLink(platform, draft), draft: id, claim_token: claimToken, etag }, 201);
    })
    .patch('/drafts/:id', guard, async (c) => {
      const draft = orNotFound(platform.drafts.get(c.req.param('id')), 'draft');
      applyDraftChanges(platform, draft, await parseBody(c, DraftChanges));
      return Response.json(draftView(platform, draft, { withValues: true }));
    })
    .patch('/installs/:id', guard, async (c) => {
      const [draft, install] = getInstall(platform, 'id', c.req.param('id'));
      applyInstallChanges(install, await parseBody(c, InstallChanges));
      return Response.json(installView(platform, draft, install));
    })
    .post('/tokens', guard, async (c) => {
      const { email, verified, ttl_seconds } = await parseBody(c, NewToken);
      return c.json({ access_token: await identity.issueToken(email, verified, ttl_seconds) }, 201);
    })
    .post('/workspaces', guard, async (c) => {
      const { email, names } = await parseBody(c, NewWorkspaces);
      const ownerId = await identity.userId(email);
      return c.json({ ids: names.map((name) => addWorkspace(platform, { name, ownerId }).id) }, 201);
    })
    .get('/inbox.json', guard, (c) => c.json(inbox.read(c.req.query('to'))))
    .post('/faults', guard, async (c) => {
      faults.add(await parseBody(c, FaultSchema));
      return c.json({}, 201);
    })
    .delete('/faults', guard, async (c) => {
      faults.clear(
        c.req.query('email') ?? (await parseBody(c, v.strictObject({ email: v.optional(Email) }))).email,
      );
      return c.json({});
    })
    .get('/seller', guard, (c) => c.json({ token: seller.token, workspace_id: seller.workspace.id }))
    .get('/packages', guard, () => Response.json(platform.packageVersions))
    .post('/packages', guard, async (c) =>
      c.json({ id: publishVersion(platform, await parseBody(c, NewVersion)).id }, 201),
    );
}
