import { isWithin } from '../../lib/pointer';
import { setConditionResult } from '../model/changes';
import { type Change, changeEdit } from '../model/edit';
import { isContainer } from '../model/field';
import { fieldById, fieldsAskingForSecrets } from '../model/find-field';
import { blocksTo } from '../model/layout';
import { errorKey, type FormError } from '../model/problem';
import { fits } from '../schema/merged-schema';
import type { CheckReply } from '../validation/create-checker';
import type { Validator } from '../validation/create-validator';
import { findErrors } from '../validation/find-errors';
import { placeServerErrors, type ServerError } from '../validation/place-server-errors';
import { MAX_REVEALED, neededIds, reveal, revealNeeded } from './disclosure';
import type { Answers, FormState } from './form-state';

const REVALIDATE_DELAY_MS = 150;
/** Only this many errors mark the sections above them. */
const MAX_MARKING_ERRORS = 500;
/** Conditions that contradict each other would otherwise loop forever. */
const MAX_VERDICT_ROUNDS = 8;

const isServerError = (error: FormError): boolean => error.problem.code === 'server';

/** Decides when the answers are validated, and which errors are shown. */
export function createValidation(state: FormState, validator: Validator, parseYaml: () => Promise<void>) {
  const { form, answers, display } = state;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** `announce` moves the focus to the summary, and opens even sections that the customer closed. */
  function showErrors(errors: readonly FormError[], announce: boolean): void {
    if (!announce && JSON.stringify(errors) === JSON.stringify(display.get().errors)) return;
    const { root } = answers.get();
    const errorsAt = new Map<string, FormError[]>();
    for (const error of errors)
      errorsAt.set(errorKey(error), [...(errorsAt.get(errorKey(error)) ?? []), error]);
    const blocks = errors.slice(0, MAX_MARKING_ERRORS).flatMap(({ id }) => blocksTo(root, id));
    const sectionsWithErrors = new Set(blocks.map(({ id }) => id));
    const first = errors.slice(0, MAX_REVEALED).map(({ id }) => id);
    const disclosure = reveal(display.get().disclosure, root, first, announce);
    display.set({
      errors,
      errorsAt,
      sectionsWithErrors,
      disclosure,
      ...(announce && errors.length > 0 && { focus: 'summary' }),
    });
  }

  function changeAll(fields: readonly { id: string }[], change: Change): void {
    if (fields.length === 0) return;
    const edits = fields.reduce((tree, { id }) => changeEdit(tree, id, change), answers.get().edits);
    answers.set({ edits, root: form.resolve(edits) });
  }

  /** The page cannot evaluate every pattern, so the worker may find further defaults that are invalid. */
  function dropInvalidDefaults({ root }: Answers, errors: FormError[]): boolean {
    const invalid = errors.filter(({ id, problem }) => {
      const field = problem.code === 'pattern' || problem.code === 'format' ? fieldById(root, id) : undefined;
      return (
        field?.role === 'property' &&
        !isContainer(field) &&
        field.source === 'default' &&
        !field.isProvided &&
        !field.edit &&
        fits(field.schema, field.value ?? null)
      );
    });
    changeAll(invalid, () => ({ unfitDefault: true }));
    return invalid.length > 0;
  }

  /** Stores the worker's results for conditions that the page cannot evaluate. Returns whether any changed. */
  function applyVerdicts({ edits, root }: Answers, verdicts: CheckReply['conditionResults']): boolean {
    const next = (root.workerConditions ?? []).reduce(
      (tree, { id, at, holds }, index) =>
        holds === verdicts[index] ? tree : changeEdit(tree, id, setConditionResult(at, verdicts[index])),
      edits,
    );
    if (next === edits) return false;
    answers.set({ edits: next, root: form.resolve(next) });
    display.set({ disclosure: revealNeeded(display.get().disclosure, answers.get().root) });
    return true;
  }

  /** Validates again if the answers change meanwhile, so the result is never stale. */
  async function currentErrors(): Promise<FormError[]> {
    for (let verdictRounds = 0; ; ) {
      await parseYaml();
      const validated = answers.get();
      const { valueToCheck, workerConditions = [] } = validated.root;
      const reply = await validator.check(valueToCheck ?? {}, workerConditions);
      if (validated !== answers.get()) continue;
      if (verdictRounds++ < MAX_VERDICT_ROUNDS && applyVerdicts(validated, reply?.conditionResults ?? []))
        continue;
      const errors = findErrors(validated.root, reply?.violations);
      if (!dropInvalidDefaults(validated, errors)) return errors;
    }
  }

  /** Removes the visible errors that have been fixed. New errors wait for Continue. */
  async function revalidate(): Promise<void> {
    const found = await currentErrors();
    const { errors, errorsAt, invalidIds } = display.get();
    const failing = new Set(found.map(({ id }) => id));
    if (invalidIds?.some((id) => !failing.has(id)))
      display.set({ invalidIds: invalidIds.filter((id) => failing.has(id)) });
    const isShown = (error: FormError): boolean =>
      errorsAt.get(errorKey(error))?.some((shown) => !isServerError(shown)) ?? false;
    showErrors([...errors.filter(isServerError), ...found.filter(isShown)], false);
  }

  /** Validates everything and shows the errors. Returns the answers if they are valid. */
  async function validate(): Promise<Answers | undefined> {
    clearTimeout(timer);
    display.set({ validating: true });
    const errors = await currentErrors();
    showErrors(errors, true);
    display.set({ validating: false, invalidIds: [] });
    if (errors.length > 0) return undefined;
    // The customer continued without retyping an optional secret that a reload lost, so stop asking for it.
    changeAll(fieldsAskingForSecrets(answers.get().root), (edit) => ({ ...edit, retype: undefined }));
    return answers.get();
  }

  return {
    validate,

    /** Records the fields that have an invalid answer, without showing errors yet. */
    async findInvalid(): Promise<string[]> {
      const errors = await currentErrors();
      const needed = new Set(neededIds(answers.get().root));
      const invalidIds = [...new Set(errors.map(({ id }) => id))].filter((id) => !needed.has(id));
      display.set({ invalidIds });
      return invalidIds;
    },

    /** Like `validate`, for answers restored after a reload. Fails if a secret has to be retyped. */
    async validateRestored(): Promise<Answers | undefined> {
      return fieldsAskingForSecrets(answers.get().root).length > 0 ? undefined : validate();
    },

    /** Shows errors in imported values at once. Missing answers still wait for Continue. */
    async validateImported(): Promise<void> {
      const errors = (await currentErrors()).filter(
        ({ problem }) => problem.code !== 'required' && problem.code !== 'missingSecrets',
      );
      showErrors(errors, false);
    },

    /** Clears the errors that an edit at `id` resolves, and revalidates the others after a delay. */
    afterEdit(id: string): void {
      const { errors, invalidIds } = display.get();
      const { root } = answers.get();
      if (errors.length === 0 && !invalidIds?.length && !root.workerConditions) return;
      const hasValue = fieldById(root, id)?.value !== undefined;
      const isResolved = (error: FormError): boolean =>
        isServerError(error)
          ? error.id !== '' &&
            (isWithin(id, error.id) || isWithin(error.id, id) || !fieldById(root, error.id))
          : error.id === id && error.problem.code === 'required' && hasValue;
      const remaining = errors.filter((error) => !isResolved(error));
      if (remaining.length < errors.length) showErrors(remaining, false);
      clearTimeout(timer);
      timer = setTimeout(revalidate, REVALIDATE_DELAY_MS);
    },

    showServerErrors(errors: readonly ServerError[]): void {
      showErrors(placeServerErrors(answers.get().root, errors), true);
    },

    stop(): void {
      clearTimeout(timer);
      validator.stop();
    },
  };
}
