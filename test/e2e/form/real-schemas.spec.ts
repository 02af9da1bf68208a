import {
  lostOrChanged,
  REJECTED,
  readRealSchema,
  realSchemaNames,
  skipRealSchemas,
} from '../../form/support/real-schemas';
import { expect, test } from '../support/fixtures';
import { pressMainButton } from '../support/journey';
import { confirmReview, invalidNames, openForm } from './open-form';

const TWO_SCREENS = 1600;
const ROOM_PER_ANSWER = 200;

const heightOf = (page) => page.evaluate(() => document.documentElement.scrollHeight);

test.use({ viewport: { width: 1280, height: 800 } });

for (const name of realSchemaNames) {
  test(`${name} fits two screens, and submits its own values or points at what is wrong`, async ({
    page,
    sandbox,
    email,
  }) => {
    test.skip(skipRealSchemas);
    const { schema, values, prefills } = readRealSchema(name);
    await openForm({ page, sandbox, email }, schema, prefills);
    if ((await page.locator('main').getAttribute('data-step')) === 'configure') {
      const all = page.getByRole('button', { name: /^All settings/ });
      const isLarge = await all.isVisible();
      const unanswered = REJECTED[name]?.length ?? 0;
      if (isLarge)
        await page.getByText(unanswered ? `${unanswered} setting` : 'ready to install as it is').waitFor();
      // Only a form with more than four open questions may be longer.
      const extraAnswers = Math.max(0, unanswered - 4);
      expect(await heightOf(page)).toBeLessThanOrEqual(TWO_SCREENS + extraAnswers * ROOM_PER_ANSWER);
      if (isLarge) {
        await all.click();
        // Draws the fields; one that failed would log an error, which fails the test.
        await page.locator('button:text-is("Expand all")').click();
      }
      const headings = await page.locator('.form-section-head > :first-child').allTextContents();
      expect(headings.filter((heading, index) => headings.indexOf(heading) !== index)).toEqual([]);
      await pressMainButton(page);
    }
    if (REJECTED[name]) {
      await expect.poll(() => invalidNames(page)).toEqual(REJECTED[name]);
      return;
    }
    await page.locator('main[data-step=review] button[type=submit]').waitFor();
    expect(await heightOf(page)).toBeLessThanOrEqual(TWO_SCREENS);
    expect(lostOrChanged(values, await confirmReview(page))).toEqual([]);
  });
}
