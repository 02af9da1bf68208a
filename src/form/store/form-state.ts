import { createStore, type Store } from '../../lib/store';
import { isLarge } from '../model/count-fields';
import type { Form } from '../model/create-form';
import type { Edit } from '../model/edit';
import type { Field } from '../model/field';
import type { FormError } from '../validation/form-error';
import { CLOSED, type Disclosure, MAX_REVEALED, neededIds, revealNeeded } from './disclosure';
import { firstPage } from './first-page';

export interface Answers {
  edits: Edit | undefined;
  root: Field;
}

export type FocusTarget = { id: string; part?: 'key' | 'add' | 'section' } | 'summary';

export interface Display {
  errors: readonly FormError[];
  /** By `errorKey`. */
  errorsAt: ReadonlyMap<string, readonly FormError[]>;
  sectionsWithErrors: ReadonlySet<string>;
  /** The fields whose pre-fill or saved answer the checks reject, before Continue says so. Absent until checked. */
  rejected?: readonly string[];
  disclosure: Disclosure;
  query: string;
  onlyNeeded: boolean;
  /** How many fields the search found. */
  found?: number;
  focus?: FocusTarget;
  checking: boolean;
}

/** A store whose `set` takes only the keys that change. */
type MergingStore<State> = Omit<Store<State>, 'set'> & { set: (changes: Partial<State>) => void };

function createMergingStore<State extends object>(initial: State): MergingStore<State> {
  const store = createStore(initial);
  return { ...store, set: (changes) => store.set({ ...store.get(), ...changes }) };
}

/** Two stores, because every mounted field listens to `display`, and a keystroke should not wake them all. */
export interface FormState {
  form: Form;
  large: boolean;
  answers: Store<Answers>;
  display: MergingStore<Display>;
}

export function createState(form: Form, edits: Edit | undefined): FormState {
  const large = isLarge(form.resolve());
  const root = form.resolve(edits);
  const display = createMergingStore<Display>({
    errors: [],
    errorsAt: new Map(),
    sectionsWithErrors: new Set(),
    disclosure: large
      ? firstPage(root, form.prefills, neededIds(root).slice(0, MAX_REVEALED))
      : revealNeeded(CLOSED, root),
    query: '',
    onlyNeeded: false,
    checking: false,
  });
  return { form, large, answers: createStore({ edits, root }), display };
}

/** The fields that stand between the customer and the review. */
export function unansweredIds(root: Field, { rejected = [], errors }: Display): string[] {
  return [...new Set([...neededIds(root), ...rejected, ...errors.map(({ id }) => id)])];
}
