import { expect, test } from 'vitest';
import { importValues } from '../../src/form/files/import-values';
import { typeText } from '../../src/form/model/changes';
import { nextAddedSegment } from '../../src/form/model/edit';
import { pasteRows } from '../../src/form/model/pasted-rows';
import { mergeSaved } from '../../src/form/model/saved-answers';
import { fillForm, object } from './support/fill-form';

const text = { type: 'string' };
const schema = object({
  env: { type: 'object', additionalProperties: text },
  tags: { type: 'array', items: text, default: ['first'] },
  users: { type: 'array', items: object({ name: text, role: text }) },
});

/** Both tabs open before either saves, and a third opens what they left. */
function afterTwoTabs(act, inputs) {
  const stored = inputs.reduce((before, input) => {
    const tab = fillForm({ schema });
    act(tab, input);
    return mergeSaved(undefined, tab.save(), before);
  }, undefined);
  return fillForm({ schema }, stored).payload();
}

test('map rows imported in two tabs are all kept', () => {
  const importEnv = (tab, env) => tab.change('', (edits) => importValues(tab.form, edits, { env }).edits);
  expect(afterTwoTabs(importEnv, [{ A: '1', C: '3' }, { B: '2' }]).env).toEqual({ A: '1', B: '2', C: '3' });
});

test('lines pasted into a list in two tabs are all kept', () => {
  const paste = (tab, lines) => {
    const rows = lines.map((line) => ({ text: line }));
    tab.change('/.tags', pasteRows(tab.field('/.tags'), tab.field('/.tags/#0'), rows, false));
  };
  const pasted = [
    ['a', 'b'],
    ['c', 'd'],
  ];
  expect(afterTwoTabs(paste, pasted).tags).toEqual(['first', 'a', 'b', 'c', 'd']);
});

test('object rows added in two tabs are not blended', () => {
  const add = (tab, [key, value]) =>
    tab.change(`/.users/${nextAddedSegment(tab.field('/.users').edit)}/.${key}`, typeText(value));
  const typed = [
    ['name', 'ada'],
    ['role', 'admin'],
  ];
  expect(afterTwoTabs(add, typed).users).toEqual([{ name: 'ada' }, { role: 'admin' }]);
});

test('a row is added after the restored rows that count from 1', () => {
  const saved = { version: 1, edits: { children: { '.tags': { children: { '+1': { text: 'old' } } } } } };
  const tab = fillForm({ schema }, saved);
  tab.change(`/.tags/${nextAddedSegment(tab.field('/.tags').edit)}`, typeText('new'));
  expect(tab.reload().payload().tags).toEqual(['first', 'old', 'new']);
});
