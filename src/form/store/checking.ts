import { isWithin } from '../../lib/pointer';
import { changeEdit } from '../model/edit';
import { isContainer } from '../model/field';
import { fieldById, fieldsNeedingAnswer, trailTo } from '../model/find-field';
import { groupIdOf } from '../model/layout';
import { fits } from '../schema/default-of';
import type { Validator } from '../validation/create-validator';
import { findErrors } from '../validation/find-errors';
import { errorKey, type FormError } from '../validation/form-error';
import { placeServerErrors, type ServerError } from '../validation/place-server-errors';
import { reveal } from './disclosure';
import type { Answers, FormState } from './form-state';
import { MAX_REVEALED } from './navigation';

const RECHECK_DELAY_MS = 150;
const MAX_TRACED = 500;

const fromServer = (error: FormError): boolean => error.problem.code === 'server';

export function createChecking(state: FormState, validator: Validator, settleYaml: () => Promise<void>) {
  const { form, answers, display } = state;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(errors: readonly FormError[], announce: boolean): void {
    if (!announce && JSON.stringify(errors) === JSON.stringify(display.get().errors)) return;
    const { root } = answers.get();
    const errorsAt = new Map<string, FormError[]>();
    for (const error of errors)
      errorsAt.set(errorKey(error), [...(errorsAt.get(errorKey(error)) ?? []), error]);
    const trails = errors.slice(0, MAX_TRACED).flatMap(({ id }) => trailTo(root, id));
    const faulty = new Set(trails.flatMap((field) => [field.id, groupIdOf(field) ?? field.id]));
    const first = errors.slice(0, MAX_REVEALED).map(({ id }) => id);
    const disclosure = reveal(display.get().disclosure, root, first, announce);
    display.set({
      errors,
      errorsAt,
      faulty,
      disclosure,
      ...(announce && errors.length > 0 && { focus: 'summary' }),
    });
  }

  /** The page cannot try every pattern, so the worker may yet find a default that does not fit. */
  function dropUnfitDefaults({ edits, root }: Answers, errors: FormError[]): boolean {
    const unfit = errors.filter(({ id, problem }) => {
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
    const next = unfit.reduce((tree, { id }) => changeEdit(tree, id, () => ({ unfitDefault: true })), edits);
    if (next !== edits) answers.set({ edits: next, root: form.resolve(next) });
    return next !== edits;
  }

  /** The errors in the answers as they are when it resolves, even if they changed meanwhile. */
  async function currentErrors(): Promise<FormError[]> {
    for (;;) {
      await settleYaml();
      const checked = answers.get();
      const violations = await validator.check(checked.root.valueToCheck ?? {});
      if (checked !== answers.get()) continue;
      const errors = findErrors(checked.root, violations);
      if (!dropUnfitDefaults(checked, errors)) return errors;
    }
  }

  /** New errors wait for Continue; those on show go as they are fixed. */
  async function recheck(): Promise<void> {
    const found = await currentErrors();
    const { errors, errorsAt } = display.get();
    const stillFaulty = (error: FormError): boolean =>
      errorsAt.get(errorKey(error))?.some((shown) => !fromServer(shown)) ?? false;
    show([...errors.filter(fromServer), ...found.filter(stillFaulty)], false);
  }

  return {
    /** Compiles the schema while the customer reads. */
    warmUp(): void {
      void currentErrors();
    },

    /** Checks everything and shows what is wrong. `fresh`: the customer has not seen the form since it was restored. */
    async check(fresh: boolean): Promise<boolean> {
      clearTimeout(timer);
      if (fresh && fieldsNeedingAnswer(answers.get().root).some((field) => field.edit?.retype)) return false;
      display.set({ checking: true });
      const errors = await currentErrors();
      show(errors, true);
      if (errors.length === 0) {
        const { edits, root } = answers.get();
        const declined = fieldsNeedingAnswer(root).reduce(
          (tree, { id }) => changeEdit(tree, id, (edit) => ({ ...edit, retype: undefined })),
          edits,
        );
        if (declined !== edits) answers.set({ edits: declined, root: form.resolve(declined) });
      }
      display.set({ checking: false, approved: errors.length === 0 ? answers.get() : undefined });
      return errors.length === 0;
    },

    /** An import's values are checked at once, but questions that it left open still wait for Continue. */
    async checkImported(): Promise<void> {
      show(
        (await currentErrors()).filter(({ problem }) => problem.code !== 'required'),
        false,
      );
    },

    afterEdit(id: string): void {
      const { errors } = display.get();
      if (errors.length === 0) return;
      const { root } = answers.get();
      const nowGiven = fieldById(root, id)?.value !== undefined;
      const answered = (error: FormError): boolean =>
        fromServer(error)
          ? error.id !== '' &&
            (isWithin(id, error.id) || isWithin(error.id, id) || !fieldById(root, error.id))
          : error.id === id && error.problem.code === 'required' && nowGiven;
      if (errors.some(answered))
        show(
          errors.filter((error) => !answered(error)),
          false,
        );
      clearTimeout(timer);
      timer = setTimeout(recheck, RECHECK_DELAY_MS);
    },

    showServerErrors(errors: readonly ServerError[]): void {
      show(placeServerErrors(answers.get().root, errors), true);
    },

    stop(): void {
      clearTimeout(timer);
      validator.stop();
    },
  };
}
