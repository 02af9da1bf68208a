import { expect, test } from './support/fixtures';
import { claim, confirmForm, expectStep, passWorkspace } from './support/journey';

// The samples with a form of their own: what must be typed, and part of what is then installed.
const SAMPLES = {
  freeNote: [{}, { siteName: 'Team notes', size: 'small', allowSignUp: true }],
  richForm: [
    { '/domain': 'stats.example.com', '/adminEmail': 'a@example.com', '/adminPassword': 'twelve letters' },
    { domain: 'stats.example.com', workers: 2, storage: { sizeGb: 50 } },
  ],
  hugeForm: [
    { '/shopName': 'Shop', '/supportEmail': 'a@example.com' },
    { search: { image: { tag: '4.10' } } },
  ],
  rawChart: [
    { '/paperweightEmail': 'a@example.com', '/paperweightPassword': 'twelve letters' },
    {
      web: { replicaCount: 2, podSecurityContext: { fsGroup: 1001 } },
      paperweightPassword: 'twelve letters',
    },
  ],
  preFills: [{}, { seats: 250, licenceKey: 'SAMPLE-LICENCE-0001', backupToken: 'sample-backup-token' }],
};

for (const [short_hash, [answers, field_values]] of Object.entries(SAMPLES)) {
  test(`the sample ${short_hash} installs`, async ({ page, sandbox, email }) => {
    await claim(page, sandbox, { url: `${sandbox.url}/i/${short_hash}` }, email);
    await passWorkspace(page);
    for (const [pointer, text] of Object.entries(answers))
      await page.locator(`[name="${pointer}"]`).fill(text);
    await confirmForm(page);
    await expectStep(page, 'done');
    const { installs } = await sandbox.inspect({ short_hash });
    expect(installs.at(-1)).toMatchObject({ customer_email: email, field_values });
  });
}
