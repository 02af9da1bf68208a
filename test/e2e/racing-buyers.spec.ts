import { expect, test } from './support/fixtures';
import { expectStep, heading, passWorkspace, press, pressMainButton } from './support/journey';
import { seedSession } from './support/seed-session';

test('twenty buyers racing for a single-use offer yield one install and nineteen clear messages', async ({
  context,
  sandbox,
  email,
}) => {
  test.slow();
  const offer = await sandbox.createOffer({ max_uses: 1 });
  const pages = [];
  for (let buyer = 0; buyer < 20; buyer++) {
    const page = await context.newPage();
    await seedSession(page, await sandbox.token(`buyer-${buyer}-${email}`));
    await page.goto(offer.url);
    await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible();
    await press(page, 'Claim this offer');
    await passWorkspace(page);
    await expectStep(page, 'review');
    pages.push(page);
  }

  // Held until everyone has confirmed, so that all twenty reach the platform at once.
  const held = [];
  await context.route(/:submitConfiguration/, (route) => void held.push(route), { times: pages.length });
  await Promise.all(pages.map(pressMainButton));
  await expect.poll(() => held.length).toBe(pages.length);
  await Promise.all(held.map((route) => route.continue()));

  const outcomes = [];
  for (const page of pages) {
    await expect(page.locator('main')).toHaveAttribute('data-step', /done|ended/);
    outcomes.push(await heading(page).textContent());
  }
  expect(outcomes.sort()).toEqual([
    ...Array(19).fill('Someone else used this offer first'),
    'Test App is installed',
  ]);
  expect((await sandbox.inspect(offer)).installs).toHaveLength(1);
});
