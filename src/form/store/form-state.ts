import type { Form } from '../model/create-form';
import type { Edit } from '../model/edit';
import type { Field } from '../model/field';
import type { FormError } from '../validation/form-error';
import type { MergingStore } from './create-merging-store';
import type { Disclosure } from './disclosure';

export interface Answers {
  edits: Edit | undefined;
  root: Field;
}

export type FocusTarget = { id: string; part?: 'key' | 'add' | 'section' } | 'summary';

export interface Display {
  errors: readonly FormError[];
  /** By `errorKey`. */
  errorsAt: ReadonlyMap<string, readonly FormError[]>;
  /** The ids of the sections and groups that have an error inside. */
  faulty: ReadonlySet<string>;
  disclosure: Disclosure;
  query: string;
  onlyNeeded: boolean;
  /** How many fields the search or the filter found. */
  found: number | undefined;
  focus: FocusTarget | undefined;
  checking: boolean;
  /** The answers that last passed every check. */
  approved: Answers | undefined;
}

/** Two stores, because every mounted field listens to `display`, and a keystroke should not wake them all. */
export interface FormState {
  form: Form;
  large: boolean;
  answers: MergingStore<Answers>;
  display: MergingStore<Display>;
}
