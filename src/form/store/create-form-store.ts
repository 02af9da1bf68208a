import type { Json } from '../../lib/json';
import { childPointer, parentPointer } from '../../lib/pointer';
import { createYamlReader } from '../files/create-yaml-reader';
import {
  chooseValue,
  followDiscriminator,
  removeRow,
  resetField,
  typeText,
  typeYaml,
} from '../model/changes';
import { createForm, type Form, type FormSource } from '../model/create-form';
import { type Change, changeEdit, type Edit, nextAddedSegment } from '../model/edit';
import type { Field } from '../model/field';
import { fieldById } from '../model/find-field';
import { keepingSecrets } from '../model/renamed-secrets';
import { createValidator } from '../validation/create-validator';
import { MAX_REVEALED, reveal } from './disclosure';
import { createFileActions } from './file-actions';
import { type Answers, createState } from './form-state';
import { createNavigation } from './navigation';
import { createTypingBuffer, createYamlBoxParser } from './pending-input';
import { createValidation } from './validation';

let lastId = 0;

/** The state of one form and the actions on it. Workers start on first use. */
export function createFormStore(source: FormSource, initialEdits: (form: Form) => Edit | undefined) {
  const form = createForm(source);
  const state = createState(form, initialEdits(form));
  const { answers, display } = state;
  const typing = createTypingBuffer();
  const reader = createYamlReader();
  const parseYaml = createYamlBoxParser(answers.get, change, reader);
  const validation = createValidation(
    state,
    createValidator(form.schema.ok ? source.schema : true),
    parseYaml,
  );
  const navigation = createNavigation(state);
  const initialDisclosure = display.get().disclosure;

  function commit(edits: Edit | undefined, id: string): void {
    const before = answers.get().root;
    answers.set({ edits, root: form.resolve(edits) });
    navigation.revealAfterEdit(before, id);
    validation.afterEdit(id);
  }

  function change(id: string, update: Change): void {
    typing.flush();
    const { edits, root } = answers.get();
    commit(keepingSecrets(form, root, changeEdit(edits, id, update)), id);
  }

  /** Ticking and unticking a checkbox in an untouched optional section must not make its other fields required. */
  function leavesSectionUnused(field: Field, value: Json | undefined): boolean {
    if (field.kind !== 'boolean' || value !== (field.initialValue ?? false)) return false;
    const sectionAfter = (update: Change): Field | undefined =>
      fieldById(form.resolve(changeEdit(answers.get().edits, field.id, update)), parentPointer(field.id));
    const afterReset = sectionAfter(resetField(field));
    if (!afterReset || afterReset.edit || afterReset.value !== undefined) return false;
    return sectionAfter(chooseValue(value))?.needsAnswer === true;
  }

  function choose(field: Field, value: Json | undefined): void {
    typing.flush();
    const { edits, root } = answers.get();
    const parent = fieldById(root, parentPointer(field.id));
    const switchBranch = parent && followDiscriminator(parent, field, value);
    const switched = parent && switchBranch ? changeEdit(edits, parent.id, switchBranch) : edits;
    const update = leavesSectionUnused(field, value) ? resetField(field) : chooseValue(value);
    commit(changeEdit(switched, field.id, update), field.id);
  }

  const files = createFileActions(state, reader, {
    settle() {
      typing.flush();
      return parseYaml();
    },
    replaceEdits(edits) {
      commit(edits, '');
      if (state.large && !display.get().disclosure.allSettings) navigation.showFirstPage();
      return validation.validateImported();
    },
  });

  /** The review would not show YAML that was written and not applied, so such text holds the customer back. */
  const unlessUnapplied = (validate: () => Promise<Answers | undefined>) => async () =>
    files.warnOfUnappliedText() ? undefined : validate();

  return {
    id: ++lastId,
    ...state,
    ...navigation,
    ...validation,
    ...files,
    typing,
    validate: unlessUnapplied(validation.validate),
    validateRestored: unlessUnapplied(validation.validateRestored),

    /** Validates in the background, which compiles the schema early and reveals invalid pre-fills. */
    async prevalidate(): Promise<void> {
      const invalidIds = await validation.findInvalid();
      const { root } = answers.get();
      const { disclosure } = display.get();
      if (invalidIds.length === 0 || disclosure.beforeFilter) return;
      const isUntouched = state.large && disclosure === initialDisclosure && !root.changed;
      if (isUntouched) navigation.showFirstPage();
      else display.set({ disclosure: reveal(disclosure, root, invalidIds.slice(0, MAX_REVEALED), true) });
    },

    change,

    /** Applies a widget's `onChange` value: the text as typed, or the value chosen. */
    answer(field: Field, input: Json | undefined): void {
      if (field.kind === 'choice' || field.kind === 'boolean') choose(field, input);
      else if (field.kind !== 'yaml') change(field.id, typeText(String(input ?? '')));
      else {
        change(field.id, typeYaml({ text: String(input ?? ''), pending: true }, field.value));
        void parseYaml();
      }
    },

    addRow(parent: Field): void {
      const id = childPointer(parent.id, nextAddedSegment(parent.edit));
      change(id, () => ({}));
      navigation.goTo(id, parent.kind === 'list' ? undefined : 'key');
    },

    removeRow(field: Field): void {
      change(field.id, removeRow(field));
      display.set({ focus: { id: parentPointer(field.id), part: 'add' } });
    },

    stop(): void {
      validation.stop();
      reader.stop();
    },
  };
}

export type FormStore = ReturnType<typeof createFormStore>;
