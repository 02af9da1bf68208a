import { createForm } from '../../../src/form/model/create-form';
import { changeEdit } from '../../../src/form/model/edit';
import { fieldById } from '../../../src/form/model/find-field';
import { payloadOf } from '../../../src/form/model/payload-of';
import { restoreAnswers, saveAnswers } from '../../../src/form/model/saved-answers';

export const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

/** The model without a page. Fields are named by id, such as `/.db/.port`. */
export function fillForm(source, saved?) {
  const form = createForm(source);
  let edits = restoreAnswers(form, saved);
  return {
    form,
    field: (id) => fieldById(form.resolve(edits), id),
    change(id, how) {
      edits = changeEdit(edits, id, how);
    },
    payload: () => payloadOf(form, edits),
    save: () => saveAnswers(form, edits),
    reload: (more = {}) => fillForm({ ...source, ...more }, saveAnswers(form, edits)),
  };
}
