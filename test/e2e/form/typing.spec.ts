import { expect, test } from '../support/fixtures';
import { expectStep, press } from '../support/journey';
import { confirmReview, control, openForm, send } from './open-form';

const text = { type: 'string' };
const schemaWith = (more) => ({
  type: 'object',
  required: ['name', 'ca', 'hosts'],
  properties: {
    name: { ...text, default: 'shop', 'x-ui': { order: 1 } },
    ca: { ...text, default: '', 'x-ui': { order: 2 } },
    hosts: { type: 'array', items: text, minItems: 2, 'x-ui': { order: 3 } },
    ...Object.fromEntries(Array.from({ length: more }, (_, n) => [`f${n}`, text])),
  },
});

async function paste(page, pasted) {
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(pasted)})`);
  await page.keyboard.press('ControlOrMeta+v');
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

for (const [size, schema] of Object.entries({ small: schemaWith(0), large: schemaWith(50) })) {
  test(`a paste keeps its lines and the caret in a ${size} form`, async ({ page, sandbox, email }) => {
    await openForm({ page, sandbox, email }, schema, { hosts: ['a', 'b'] });
    await control(page, '/ca').focus();
    await page.keyboard.type('# ');
    await paste(page, 'BEGIN\r\n  body\r\n');
    await page.keyboard.type('END');

    await control(page, '/name').clear();
    await paste(page, 'my\nx');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Backspace');
    await paste(page, '-shop\n');
    expect(await send(page)).toEqual({ name: 'my-shop', ca: '# BEGIN\n  body\nEND', hosts: ['a', 'b'] });
  });

  test(`the last key survives a removal, a reload and Enter in a ${size} form`, async ({
    page,
    sandbox,
    email,
  }) => {
    await openForm({ page, sandbox, email }, schema);
    await control(page, '/name').pressSequentially('x');
    await press(page, 'Reset Name');
    await expect(control(page, '/name')).toHaveValue('shop');

    await control(page, '/hosts/0').pressSequentially('gone');
    await control(page, '/hosts/1').pressSequentially('a');
    await press(page, 'Remove Item 1');
    await press(page, 'Add item to Hosts');
    await expect(control(page, '/hosts/1')).toBeFocused();
    const keyboard = await page.context().newCDPSession(page);
    for (const draft of ['に', 'にほ', 'にほん'])
      await keyboard.send('Input.imeSetComposition', {
        text: draft,
        selectionStart: draft.length,
        selectionEnd: draft.length,
      });
    await page.keyboard.insertText('日本');
    await page.reload();

    await expectStep(page, 'configure');
    await control(page, '/ca').focus();
    await page.keyboard.type('z\n');
    expect(await confirmReview(page)).toEqual({ name: 'shop', ca: 'z', hosts: ['a', '日本'] });
  });
}
