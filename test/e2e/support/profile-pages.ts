import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumLaunchOptions } from '../../support/chromium';
import { test as base, expect, watchForErrors } from './fixtures';
import { record } from './marketplace';

/** A page in a profile of its own, because only there does Chromium's third-party cookie setting apply. */
const pageWith =
  (cookie_controls_mode) =>
  async ({ playwright }, use) => {
    const profile = mkdtempSync(join(tmpdir(), 'offer-wizard-profile-'));
    mkdirSync(join(profile, 'Default'));
    writeFileSync(
      join(profile, 'Default/Preferences'),
      JSON.stringify({ profile: { cookie_controls_mode } }),
    );
    const context = await playwright.chromium.launchPersistentContext(profile, chromiumLaunchOptions());
    const errors = [];
    watchForErrors(context, errors);
    const page = await context.newPage();
    await record(page);
    await use(page);
    await context.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    expect(errors).toEqual([]);
  };

/** A frame of another site has storage on `storingPage`, and neither storage nor cookies on `strictPage`. */
export const test = base.extend<any>({ storingPage: pageWith(0), strictPage: pageWith(1) });
