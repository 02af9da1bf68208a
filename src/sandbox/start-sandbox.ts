import { listen } from '../server/listen';
import { createWizardApp } from '../server/wizard-app';
import { MARKETPLACE_PATH, marketplaceOrigin } from './marketplace/marketplace-layout';
import { offerFolder } from './offer-files/offer-folder';
import type { OfferSection } from './pages/front-page';
import { createPlatform, type Platform } from './platform/platform';
import { addSamples, SAMPLE_PACKAGE } from './samples/samples';
import { type Log, type SignInKind, sandboxApp, type WizardFactory } from './sandbox-app';

type SandboxOptions = {
  port: number;
  offersDir?: string;
  signIn?: SignInKind;
  log?: Log;
  /** Replaces the built app, as for hot reload. */
  wizard?: WizardFactory;
};

type Sandbox = { url: string; workspaceToken: string; close: () => Promise<void> };

const POLL_MS = 500;

export async function startSandbox(options: SandboxOptions): Promise<Sandbox> {
  const { port, offersDir, signIn = 'oidc', log = console.log, wizard = createWizardApp } = options;
  const listener = await listen('127.0.0.1', port);
  try {
    const platform = createPlatform(listener.url);
    const samples = addSamples(platform);
    const folder = offersDir === undefined ? undefined : offerFolder(platform, offersDir);
    const sections = (): OfferSection[] => (folder ? [folder.section(), ...samples] : samples);
    const app = await sandboxApp(platform, sections, log, wizard, signIn);
    folder?.refresh();
    listener.serve(app.fetch);
    log(startupMessage(platform, sections()));
    const poll = folder && setInterval(() => folder.refresh().map((line) => log(line)), POLL_MS);
    const close = (): Promise<void> => {
      clearInterval(poll);
      return listener.close();
    };
    return { url: listener.url, workspaceToken: platform.seller.token, close };
  } catch (error) {
    await listener.close();
    throw error;
  }
}

function startupMessage({ url, seller }: Platform, sections: OfferSection[]): string {
  const links = sections.flatMap(({ title, listings, problems = [] }) => [
    `\n${title}`,
    ...listings.map(({ label, link }) => `  ${label.padEnd(18)} ${link}`),
    ...problems.map((problem) => `  ${problem}`),
  ]);
  return [
    `Sandbox running at ${url}`,
    'Mail, clusters, payments and installs are simulated. State is in memory.',
    ...links,
    `\nSign-in codes appear here and at ${url}/sandbox/inbox`,
    `Example marketplace: ${marketplaceOrigin(url)}${MARKETPLACE_PATH}`,
    `Seller's API: ${url}/v1, with workspace ${seller.workspace.id} and package ${SAMPLE_PACKAGE}`,
    `Workspace token: ${seller.token}`,
  ].join('\n');
}
