// @vitest-environment jsdom
import { getDefaultRegistry } from '@rjsf/core';
import { fireEvent, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { WIDGETS } from '../../src/form/schema/controls';
import { RJSF_PROPS } from '../../src/form/theme/rjsf-theme';
import { choose, mountForm, object, type } from './support/mount-form';

const stock = getDefaultRegistry().widgets;
const ours = RJSF_PROPS.widgets;
const register = (widgets) => Object.assign(RJSF_PROPS, { widgets: { ...ours, ...widgets } });

afterEach(() => register({}));

test('every control that a hint can name is in the registry', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(WIDGETS));
});

test('a widget gets the field’s own schema, a typed value and its hints', async () => {
  const slider = vi.fn((_props) => null);
  register({ slider });
  const hints = { widget: 'slider', min: 1, step: 2, placeholder: 'odd' };
  const form = mountForm(
    object(
      { n: { $ref: '#/$defs/n', 'x-ui': hints } },
      { $defs: { n: { type: 'integer', maximum: 9, default: 3 } } },
    ),
  );
  const { schema, value, options, placeholder, htmlName } = slider.mock.lastCall[0];
  expect(schema).toEqual({ type: 'integer', title: 'N', minimum: 1, maximum: 9 });
  expect([value, options.step, placeholder, htmlName]).toEqual([3, 2, 'odd', '/n']);
  expect(await form.send()).toEqual({ n: 3 });
});

test('RJSF’s own select works unchanged', async () => {
  register({ select: stock.SelectWidget });
  const size = { oneOf: [1, 2].map((n) => ({ const: n, title: `${n} GB` })) };
  const form = mountForm(object({ size, zone: { enum: ['a', 'b'], default: 'a' } }));
  expect(screen.getAllByRole('combobox').map((each) => each.className)).toEqual([
    'form-control',
    'form-control',
  ]);
  choose('/size', '2 GB');
  expect(await form.send()).toEqual({ size: 2, zone: 'a' });
});

test('RJSF’s own radio, checkboxes and date widgets work unchanged', async () => {
  register({ radio: stock.RadioWidget, checkboxes: stock.CheckboxesWidget, date: stock.DateWidget });
  const form = mountForm(
    object({
      replicas: { type: 'integer', enum: [1, 3], default: 1, 'x-ui': { widget: 'radio' } },
      zones: { type: 'array', uniqueItems: true, items: { enum: ['a', 'b', 'c'] }, default: ['c'] },
      start: { type: 'string', format: 'date' },
    }),
  );
  expect(document.querySelectorAll('.field-radio-group, .checkboxes, [type=date]')).toHaveLength(3);
  screen.getByRole('radio', { name: '1', checked: true });
  fireEvent.click(screen.getByRole('radio', { name: '3' }));
  fireEvent.click(screen.getByRole('checkbox', { name: 'a' }));
  type('/start', '2030-01-31');
  expect(await form.send()).toEqual({ replicas: 3, zones: ['a', 'c'], start: '2030-01-31' });
});

test.each(['hidden', 'constructor', '__proto__', 'select'])(
  'the format "%s" is a plain box',
  async (format) => {
    const form = mountForm(object({ a: { type: 'string', format } }));
    expect(screen.getByRole('textbox').tagName).toBe('INPUT');
    type('/a', 'x');
    expect(await form.send()).toEqual({ a: 'x' });
  },
);
