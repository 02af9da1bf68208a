import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Config } from '../config/config';
import { apiRoutes } from './api/api-routes';
import { createFaults } from './api/faults';
import { controlRoutes } from './control/control-routes';
import { AUTH_PATH } from './identity/create-auth';
import { createIdentity } from './identity/identity';
import { createInbox } from './identity/inbox';
import { marketplaceOrigin } from './marketplace/marketplace-layout';
import { marketplaceRoutes } from './marketplace/marketplace-routes';
import { deviceRoutes } from './pages/device-routes';
import type { OfferSection } from './pages/front-page';
import { pageRoutes } from './pages/page-routes';
import { signInRoutes } from './pages/sign-in-routes';
import { HttpError } from './platform/http-error';
import { loopbackCors, requireLoopbackHost } from './platform/loopback';
import type { Platform } from './platform/platform';

export type Log = (line: string) => void;
export type SignInKind = 'oidc' | 'device';
export type WizardFactory = (config: Config) => Pick<Hono, 'fetch'>;

const MAX_BODY_MB = 32;

/** The platform's routes, in front of the wizard's. */
export async function sandboxApp(
  platform: Platform,
  sections: () => OfferSection[],
  log: Log,
  wizard: WizardFactory,
  signIn: SignInKind,
): Promise<Hono> {
  const { url } = platform;
  const marketplaceUrl = marketplaceOrigin(url);
  const inbox = createInbox(log);
  const faults = createFaults();
  const identity = await createIdentity(url, inbox);
  const wizardApp = wizard({
    apiBaseUrl: `${url}/v1`,
    proxyApi: false,
    ...(signIn === 'device' ? { deviceFlow: identity.deviceFlow } : { oidc: identity.oidc }),
    embedOrigins: [marketplaceUrl],
    brand: { supportUrl: `${url}/sandbox/support` },
  });
  const tooLarge = (): Response => new HttpError(413, `The body is over ${MAX_BODY_MB} MB.`).toResponse();
  const redirectToWizard = (c: Context): Response => c.redirect(c.req.url.replace(marketplaceUrl, url));

  return (
    new Hono()
      .use(requireLoopbackHost)
      .use('/v1/*', loopbackCors)
      // The device flow's endpoints send no CORS headers, as on the real platform.
      .use(`${AUTH_PATH}/oauth2/*`, loopbackCors)
      .use(`${AUTH_PATH}/.well-known/*`, loopbackCors)
      .use(bodyLimit({ maxSize: MAX_BODY_MB * 2 ** 20, onError: tooLarge }))
      .route('/', apiRoutes(platform, identity, faults))
      .route('/', controlRoutes(platform, identity, inbox, faults))
      .all(`${AUTH_PATH}/*`, (c) => identity.handle(c.req.raw))
      .route('/', marketplaceRoutes(platform, identity))
      // `localhost` is reserved for the example marketplace, so that it is cross-site to the wizard.
      .get('*', (c, next) => (c.req.url.startsWith(`${marketplaceUrl}/`) ? redirectToWizard(c) : next()))
      .route('/', signInRoutes(identity))
      .route('/', deviceRoutes(identity))
      .route('/', pageRoutes(platform, inbox, sections))
      .all('/sandbox/*', () => new HttpError(404, 'There is no such control call.').toResponse())
      .all('*', (c) => wizardApp.fetch(c.req.raw, c.env))
      .onError((error, c) => {
        if (error instanceof HttpError) return error.toResponse();
        log(`${c.req.method} ${c.req.path} failed: ${error.stack}`);
        return c.text('The sandbox failed. Its terminal has the details.', 500);
      })
  );
}
