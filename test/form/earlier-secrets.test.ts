import { describe, expect, test } from 'vitest';
import { mergeSaved } from '../../src/form/model/saved-answers';
import recorded from '../releases/earlier-secrets.json';
import { fillForm } from './support/fill-form';

const { source, payload, answers } = recorded;

describe.each(Object.entries(answers))(
  'answers that %s stored, with what is now a secret',
  (_commit, saved) => {
    test('open whole', () => expect(fillForm(source, saved).payload()).toEqual(payload));

    test('are saved again without the secrets, and keep their rows', () => {
      expect(JSON.stringify(saved).match(/hunter2/g)?.length).toBeGreaterThanOrEqual(7);
      const cleaned = mergeSaved(saved, fillForm(source, saved).save(), saved);
      expect(JSON.stringify(cleaned)).not.toContain('hunter2');
      expect(fillForm(source, cleaned).payload()).toMatchObject({
        site: 'Wiki',
        users: [source.draftValues.users[0], { name: 'eve' }],
        headers: { 'Content-Type': 'text/html' },
        env: [source.draftValues.env[0], { key: 'MODE', value: 'slow' }, { key: 'API_TOKEN' }],
      });
    });

    test('do not add their rows again once the draft has them', () => {
      expect(fillForm({ ...source, draftValues: payload }, saved).payload()).toEqual(payload);
    });
  },
);
