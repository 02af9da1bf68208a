import { PAID, WITH_FORM } from '../support/offers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { claim, expectStep, heading, pressMainButton, reachForm, siteName } from './support/journey';

test.describe('in a German browser on the smallest phone', () => {
  test.use({ locale: 'de-DE', viewport: { width: 320, height: 568 } });

  test('words, money and validation are German, and a 64-character name fits', async ({
    page,
    sandbox,
    email,
  }) => {
    const checkStep = async (step) => {
      await expectStep(page, step);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
      await expectAccessible(page);
    };
    const scripts = [];
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.text().catch(() => '')),
    );
    await claim(
      page,
      sandbox,
      await sandbox.createOffer({ ...WITH_FORM, ...PAID, product_name: 'W'.repeat(64) }),
      email,
    );
    await checkStep('workspace');
    await expect(page.locator('html')).toHaveAttribute('lang', 'de-DE');
    await expect(page.getByRole('banner')).toContainText('49,00 € pro Monat');
    await pressMainButton(page);
    await expectStep(page, 'configure');
    await pressMainButton(page);
    await expect(siteName(page)).toHaveAccessibleDescription(/Geben Sie einen Wert ein/);
    await checkStep('configure');
    await siteName(page).fill('laden');
    await pressMainButton(page);
    await checkStep('review');
    await pressMainButton(page);
    await checkStep('payment');
    expect((await Promise.all(scripts)).join()).not.toMatch(/Saisissez|Escribe/);
  });

  test('the link’s lang beats the browser, and survives sign-in', async ({ page, sandbox, email }) => {
    const { url } = await sandbox.createOffer();
    await page.goto(`${url}?lang=es`);
    await expect(heading(page)).toHaveText('Instalar Test App');
    await claim(page, sandbox, { url: `${url}?lang=fr` }, email);
    await expect(heading(page)).toHaveText('Créez votre espace de travail');
  });
});

test('right-to-left seller text runs from the right', async ({ page, sandbox, email }) => {
  const [notes, title, description] = ['مرحباً بكم في العرض!', 'שם האתר', 'השם שיופיע בכותרת.'];
  const input_schema = { type: 'object', properties: { site: { type: 'string', title, description } } };
  await reachForm(page, sandbox, await sandbox.createOffer({ notes, input_schema }), email);
  for (const text of [notes, title, description]) {
    await expect(page.getByText(text, { exact: true })).toHaveCSS('direction', 'rtl');
  }
});
