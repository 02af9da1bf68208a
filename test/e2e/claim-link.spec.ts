import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { claim, expectStep, heading, press, pressMainButton, signIn, stored } from './support/journey';

async function claimLink(sandbox, terms = {}) {
  const offer = await sandbox.createOffer({ max_uses: null, ...terms });
  const { draft, claim_token, etag } = await sandbox.call(
    'POST',
    `/offers/${offer.short_hash}/anonymous-draft`,
  );
  return { offer, claim_token, etag, url: `${offer.url}#draft=${draft}&claim_token=${claim_token}` };
}

for (const variant of ['no etag', 'its etag', 'a stale etag']) {
  test(`an anonymous draft is claimed once from a link with ${variant}`, async ({ page, sandbox, email }) => {
    const { offer, url, claim_token, etag } = await claimLink(sandbox);
    const suffix = { 'no etag': '', 'its etag': `&etag=${etag}`, 'a stale etag': '&etag=old' }[variant];
    const carrying = [];
    page.on('request', (request) => {
      if (`${request.url().split('#')[0]} ${request.postData()}`.includes(claim_token))
        carrying.push(request.url());
    });
    await page.goto(url + suffix);
    await expect(page).toHaveURL(offer.url);
    await pressMainButton(page);
    await signIn(page, sandbox, email);
    await expectStep(page, 'workspace');
    await page.reload();
    await expectStep(page, 'workspace');

    expect(carrying).toEqual([expect.stringMatching(/:claim$/)]);
    expect((await stored(page, 'sessionStorage')) + (await stored(page, 'localStorage'))).not.toContain(
      claim_token,
    );
    expect((await sandbox.inspect(offer)).drafts.map((draft) => draft.customer_email)).toEqual([email]);
  });
}

const DELIVERIES = {
  'a full stop after it': (url) => `${url}.`,
  'a bracket after it': (url) => `${url})`,
  'a tracking parameter after it': (url) => `${url}?utm_source=mail`,
  'its # escaped': (url) => url.replace('#', '%23'),
  'its & escaped': (url) => url.replace('&', '&amp;'),
};

for (const [name, deliver] of Object.entries(DELIVERIES)) {
  for (const where of ['the same', 'another']) {
    test(`a link with ${name} takes its draft over, when sign-in returns in ${where} tab`, async ({
      page,
      context,
      sandbox,
      email,
    }) => {
      const { offer, url, claim_token } = await claimLink(sandbox);
      await page.goto(deliver(url));
      await expect(page).toHaveURL(offer.url);
      expect(await page.content()).not.toContain(claim_token);
      await pressMainButton(page);
      await page.getByLabel('Email', { exact: true }).waitFor();
      const tab = where === 'another' ? await context.newPage() : page;
      if (tab !== page) await tab.goto(page.url());
      await signIn(tab, sandbox, email);
      await expectStep(tab, 'workspace');

      expect((await sandbox.inspect(offer)).drafts.map((draft) => draft.customer_email)).toEqual([email]);
      expect((await stored(tab, 'sessionStorage')) + (await stored(tab, 'localStorage'))).not.toContain(
        claim_token,
      );
      expect(sandbox.output()).not.toContain(claim_token);
    });
  }
}

test('a claim link outlasts signing out of the wrong account', async ({ page, sandbox, email }) => {
  const { offer, url } = await claimLink(sandbox, { allowed_emails: [email] });
  await claim(page, sandbox, { url }, `wrong-${email}`);
  await expect(heading(page)).toHaveText('This offer is for another email address');
  await press(page, 'Sign out');
  await expect(page.getByText('You are signed out.')).toBeVisible();
  await pressMainButton(page);
  await signIn(page, sandbox, email);
  await expectStep(page, 'workspace');
  expect((await sandbox.inspect(offer)).drafts.map((draft) => draft.customer_email)).toEqual([email]);
});

test('a claim whose reply is lost still lands', async ({ page, sandbox, email }) => {
  const { url } = await claimLink(sandbox);
  await sandbox.addFault({ email, kind: 'lost-reply', operation: 'orderDrafts.claim', times: 1 });
  await claim(page, sandbox, { url }, email);
  await expectStep(page, 'workspace');
});

test('a claim token that is refused leaves the offer open', async ({ page, sandbox, email }) => {
  const { url } = await claimLink(sandbox);
  await claim(page, sandbox, { url: `${url}x` }, email);
  await expect(heading(page)).toHaveText('This order link no longer works');
  await expectAccessible(page);
  await pressMainButton(page);
  await expectStep(page, 'workspace');
});
