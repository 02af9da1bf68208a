import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { expectStep, passWorkspace, press, startOrder, stored } from './support/journey';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a server is joined with a copied command whose token stays secret', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ simulate: { self_hosted: true } });
  await startOrder(page, sandbox, offer, email);
  const [reply] = await Promise.all([page.waitForResponse(/:createWorkerBootstrap/), passWorkspace(page)]);
  const { token, artifacts } = await reply.json();
  const copy = async () => {
    await press(page, 'Copy');
    await expect(page.getByText('Copied')).toBeVisible();
    return page.evaluate('navigator.clipboard.readText()');
  };

  await expectStep(page, 'worker');
  expect(await copy()).toBe(artifacts.linux.amd64.command);
  await expectAccessible(page);
  const supported = Object.values(artifacts)
    .flatMap(Object.values)
    .filter((artifact) => artifact.supported);
  await expect(page.getByLabel('Server type').getByRole('option')).toHaveCount(supported.length);
  await page.getByLabel('Server type').selectOption('Linux, ARM64');
  await page.getByRole('radio', { name: 'Cloud-init' }).check();
  expect(await copy()).toBe(artifacts.linux.arm64.cloud_init);

  const exposed = [
    await page.content(),
    await stored(page, 'localStorage'),
    await stored(page, 'sessionStorage'),
  ];
  expect(exposed.join()).not.toContain(token);
  await press(page, 'Show secret');
  await expect(page.getByRole('figure')).toContainText(token);

  await sandbox.changeDraft(offer, { join: true });
  await expectStep(page, 'review');
});

test('an expired command is withdrawn and can be renewed, whatever the device’s clock says', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ simulate: { self_hosted: true } });
  await page.clock.install({ time: Date.now() + 3 * 3_600_000 });
  await startOrder(page, sandbox, offer, email);
  await expectStep(page, 'workspace');
  await sandbox.changeDraft(offer, { bootstrap_ttl_seconds: 4 });
  await passWorkspace(page);
  await expect(page.getByRole('figure')).toBeVisible();
  await expect(page.getByText('This command has expired')).toBeVisible();
  await expect(page.getByRole('figure')).toBeHidden();
  await press(page, 'Get a new command');
  await expect(page.getByRole('figure')).toBeVisible();
});
