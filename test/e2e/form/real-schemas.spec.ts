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

for (const name of realSchemaNames) {
  test(`${name} opens, and submits its own values or points at what is wrong`, async ({
    page,
    sandbox,
    email,
  }) => {
    test.skip(skipRealSchemas);
    const { schema, values, prefills } = readRealSchema(name);
    await openForm({ page, sandbox, email }, schema, prefills);
    if ((await page.locator('main').getAttribute('data-step')) === 'configure') {
      // Draws the fields; one that failed would log an error, which fails the test.
      await page.locator('button:text-is("Expand all")').evaluateAll(([button]) => button?.click());
      await pressMainButton(page);
    }
    if (REJECTED[name]) await expect.poll(() => invalidNames(page)).toEqual(REJECTED[name]);
    else expect(lostOrChanged(values, await confirmReview(page))).toEqual([]);
  });
}
