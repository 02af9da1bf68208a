import { listen } from '../server/listen';
import { createWizardApp } from '../server/wizard-app';
import type { Shelf } from './pages/front-page';
import { createPlatform, type Platform } from './platform/platform';
import { addSamples, SAMPLE_PACKAGE } from './samples/add-samples';

import { type Log, sandboxApp, type WizardFactory } from './sandbox-app';

export type SandboxOptions = {
  port: number;
  offersDir?: string;
  log?: Log;
  /** Replaces the built app, as for hot reload. */
  wizard?: WizardFactory;
};

export type Sandbox = { url: string; workspaceToken: string; close: () => Promise<void> };

export async function startSandbox(options: SandboxOptions): Promise<Sandbox> {
  const { port, log = console.log, wizard = createWizardApp } = options;
  const listener = await listen('127.0.0.1', port);
  try {
    const platform = createPlatform(listener.url);
    const samples = addSamples(platform);
    listener.serve((await sandboxApp(platform, () => samples, log, wizard)).fetch);
    log(welcome(platform, samples));
    return { url: listener.url, workspaceToken: platform.seller.token, close: listener.close };
  } catch (error) {
    await listener.close();
    throw error;
  }
}

function welcome({ url, seller }: Platform, shelves: Shelf[]): string {
  const links = shelves.flatMap(({ title, listings }) => [
    `\n${title}`,
    ...listings.map(({ label, link }) => `  ${label.padEnd(18)} ${link}`),
  ]);
  return [
    `Sandbox running at ${url}`,
    'Mail, clusters, payments and installs are simulated. State is in memory.',
    ...links,
    `\nSign-in codes appear here and at ${url}/sandbox/inbox`,
    `Seller's API: ${url}/v1, with workspace ${seller.workspace.id} and package ${SAMPLE_PACKAGE}`,
    `Workspace token: ${seller.token}`,
  ].join('\n');
}
