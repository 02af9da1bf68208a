import type { Json } from '../../lib/json';
import { childPointer, parentPointer } from '../../lib/pointer';
import { createYamlReader } from '../files/create-yaml-reader';
import type { ImportedKey } from '../files/import-report';
import { importValues } from '../files/import-values';
import { readImport } from '../files/read-import';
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
import type { FileProblem } from '../model/problem';
import { createValidator } from '../validation/create-validator';
import { createChecking } from './checking';
import { createTypingBuffer } from './create-typing-buffer';
import { MAX_REVEALED, reveal } from './disclosure';
import { createState } from './form-state';
import { createNavigation } from './navigation';
import { createYamlSettler } from './yaml-boxes';

export type ImportResult = { report: ImportedKey[]; guessedEncoding: boolean } | { problem: FileProblem };

let lastId = 0;

/** The state of one form, and everything that can be done to it. No worker starts until one is asked for. */
export function createFormStore(source: FormSource, firstEdits: (form: Form) => Edit | undefined) {
  const form = createForm(source);
  const state = createState(form, firstEdits(form));
  const { answers, display } = state;
  const typing = createTypingBuffer();
  const reader = createYamlReader();
  const settleYaml = createYamlSettler(answers.get, change, reader);
  const checking = createChecking(state, createValidator(form.schema.ok ? source.schema : true), settleYaml);
  const navigation = createNavigation(state);
  const firstDisclosure = display.get().disclosure;

  function commit(edits: Edit | undefined, id: string): void {
    const before = answers.get().root;
    answers.set({ edits, root: form.resolve(edits) });
    navigation.revealAfterEdit(before, id);
    checking.afterEdit(id);
  }

  function change(id: string, how: Change): void {
    typing.flush();
    commit(changeEdit(answers.get().edits, id, how), id);
  }

  /** Ticking and unticking a checkbox in an untouched optional section must not make its other fields required. */
  function leavesSectionUnused(field: Field, value: Json | undefined): boolean {
    if (field.kind !== 'boolean' || value !== (field.initialValue ?? false)) return false;
    const sectionAfter = (how: Change): Field | undefined =>
      fieldById(form.resolve(changeEdit(answers.get().edits, field.id, how)), parentPointer(field.id));
    const undone = sectionAfter(resetField(field));
    if (!undone || undone.edit || undone.value !== undefined) return false;
    return sectionAfter(chooseValue(value))?.needsAnswer === true;
  }

  function choose(field: Field, value: Json | undefined): void {
    typing.flush();
    const { edits, root } = answers.get();
    const parent = fieldById(root, parentPointer(field.id));
    const leave = parent && followDiscriminator(parent, field, value);
    const left = parent && leave ? changeEdit(edits, parent.id, leave) : edits;
    commit(
      changeEdit(left, field.id, leavesSectionUnused(field, value) ? resetField(field) : chooseValue(value)),
      field.id,
    );
  }

  return {
    id: ++lastId,
    ...state,
    ...navigation,
    ...checking,
    typing,

    /** Compiles the schema while the customer reads, and brings up the pre-filled values that it rejects. */
    async warmUp(): Promise<void> {
      const rejected = await checking.findRejected();
      const { root } = answers.get();
      const { disclosure } = display.get();
      if (rejected.length === 0 || disclosure.filter) return;
      const isUntouched = state.large && disclosure === firstDisclosure && !root.changed;
      if (isUntouched) navigation.showEssentials();
      else display.set({ disclosure: reveal(disclosure, root, rejected.slice(0, MAX_REVEALED), true) });
    },

    change,

    /** Takes what a widget reports: the text as typed, or the value chosen. */
    answer(field: Field, input: Json | undefined): void {
      if (field.kind === 'choice' || field.kind === 'boolean') choose(field, input);
      else if (field.kind !== 'yaml') change(field.id, typeText(String(input ?? '')));
      else {
        change(field.id, typeYaml({ text: String(input ?? ''), pending: true }, field.value));
        void settleYaml();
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

    async importFrom(file: string | Blob): Promise<ImportResult> {
      const read = await readImport(file, reader, form.possibleSchemas);
      if ('problem' in read) return read;
      await settleYaml();
      const { edits, report } = importValues(form, answers.get().edits, read.values);
      commit(edits, '');
      if (state.large && !display.get().disclosure.essentials) navigation.showEssentials();
      await checking.checkImported();
      return { report, guessedEncoding: read.guessedEncoding };
    },

    stop(): void {
      checking.stop();
      reader.stop();
    },
  };
}

export type FormStore = ReturnType<typeof createFormStore>;
