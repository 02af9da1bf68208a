import { sectionedSchema } from '../../bench/support/schemas';
import { expect, test } from '../support/fixtures';
import { press, pressMainButton } from '../support/journey';
import { control, openForm, summary } from './open-form';

// Under "All settings" the browser skips the layout of sections that are off screen, and estimates their height.

async function expandAll(fixtures, schema) {
  await openForm(fixtures, schema);
  await fixtures.page.getByRole('button', { name: /^All settings/ }).click();
  await press(fixtures.page, 'Expand all');
  await expect(fixtures.page.locator('form [name]')).toHaveCount(400);
}

/** Checks after several frames, by when the sections around the target have taken their real height. */
async function expectFocusInView(page, target) {
  await expect(target).toBeFocused();
  for (let frame = 0; frame < 10; frame++) await page.evaluate('new Promise(requestAnimationFrame)');
  const { y, height } = await target.boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y + height).toBeLessThanOrEqual((await page.locator('.form-actions').boundingBox()).y);
}

test('fields far off screen are reached by the index, by Tab and by find-in-page', async ({
  page,
  sandbox,
  email,
}) => {
  await expandAll({ page, sandbox, email }, sectionedSchema(400));
  await page.getByRole('link', { name: /^Section ?12$/ }).click();
  await expectFocusInView(page, page.getByRole('button', { name: /^Section ?12$/ }));
  await page.keyboard.press('Shift+Tab');
  await expectFocusInView(page, control(page, '/section11/setting239'));
  expect(await page.evaluate('find("What setting 399 is for.")')).toBe(true);
});

test('a link to an error far off screen leaves its field in view', async ({ page, sandbox, email }) => {
  const schema = sectionedSchema(400);
  const { section15 } = schema.properties;
  // Not a text box: browsers anchor the scroll position to one that has the focus.
  section15.properties.setting300 = { enum: ['a', 'b'] };
  section15.dependencies = { setting319: ['setting300'] };
  await expandAll({ page, sandbox, email }, schema);
  await control(page, '/section15/setting319').fill('x');
  await pressMainButton(page);
  await summary(page)
    .getByRole('link', { name: /Setting ?300/ })
    .click();
  await expectFocusInView(page, control(page, '/section15/setting300'));
});
