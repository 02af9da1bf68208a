import { isWithin } from '../../lib/pointer';
import { setVerdict } from '../model/changes';
import { type Change, changeEdit } from '../model/edit';
import { isContainer } from '../model/field';
import { fieldById, fieldsNeedingAnswer, trailTo } from '../model/find-field';
import { groupIdOf } from '../model/layout';
import { fits } from '../schema/default-of';
import type { Validator } from '../validation/create-validator';
import { findErrors } from '../validation/find-errors';
import { errorKey, type FormError } from '../validation/form-error';
import { placeServerErrors, type ServerError } from '../validation/place-server-errors';
import type { CheckReply } from '../validation/violation';
import { MAX_REVEALED, neededIds, reveal, revealNeeded } from './disclosure';
import type { Answers, FormState } from './form-state';

const RECHECK_DELAY_MS = 150;
const MAX_TRACED = 500;
/** Conditions that undo each other never settle. */
const MAX_VERDICT_ROUNDS = 8;

const fromServer = (error: FormError): boolean => error.problem.code === 'server';

export function createChecking(state: FormState, validator: Validator, settleYaml: () => Promise<void>) {
  const { form, answers, display } = state;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** `announce` moves the focus to the summary, and opens even sections that the customer closed. */
  function show(errors: readonly FormError[], announce: boolean): void {
    if (!announce && JSON.stringify(errors) === JSON.stringify(display.get().errors)) return;
    const { root } = answers.get();
    const errorsAt = new Map<string, FormError[]>();
    for (const error of errors)
      errorsAt.set(errorKey(error), [...(errorsAt.get(errorKey(error)) ?? []), error]);
    const trails = errors.slice(0, MAX_TRACED).flatMap(({ id }) => trailTo(root, id));
    const sectionsWithErrors = new Set(trails.flatMap((field) => [field.id, groupIdOf(field) ?? field.id]));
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

  /** The page cannot try every pattern, so the worker may yet find a default that does not fit. */
  function dropUnfitDefaults({ root }: Answers, errors: FormError[]): boolean {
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
    changeAll(unfit, () => ({ unfitDefault: true }));
    return unfit.length > 0;
  }

  /** Applies the worker's verdicts on the conditions that the page cannot decide. Says whether any was new. */
  function applyVerdicts({ edits, root }: Answers, verdicts: CheckReply['verdicts']): boolean {
    const next = (root.workerConditions ?? []).reduce(
      (tree, { id, at, holds }, index) =>
        holds === verdicts[index] ? tree : changeEdit(tree, id, setVerdict(at, verdicts[index])),
      edits,
    );
    if (next === edits) return false;
    answers.set({ edits: next, root: form.resolve(next) });
    display.set({ disclosure: revealNeeded(display.get().disclosure, answers.get().root) });
    return true;
  }

  /** The errors in the answers as they are when it resolves, even if they changed meanwhile. */
  async function currentErrors(): Promise<FormError[]> {
    for (let verdictRounds = 0; ; ) {
      await settleYaml();
      const checked = answers.get();
      const { valueToCheck, workerConditions = [] } = checked.root;
      const reply = await validator.check(valueToCheck ?? {}, workerConditions);
      if (checked !== answers.get()) continue;
      if (verdictRounds++ < MAX_VERDICT_ROUNDS && applyVerdicts(checked, reply?.verdicts ?? [])) continue;
      const errors = findErrors(checked.root, reply?.violations);
      if (!dropUnfitDefaults(checked, errors)) return errors;
    }
  }

  /** New errors wait for Continue; those on show go as they are fixed. */
  async function recheck(): Promise<void> {
    const found = await currentErrors();
    const { errors, errorsAt, rejected } = display.get();
    const failing = new Set(found.map(({ id }) => id));
    if (rejected?.some((id) => !failing.has(id)))
      display.set({ rejected: rejected.filter((id) => failing.has(id)) });
    const isShown = (error: FormError): boolean =>
      errorsAt.get(errorKey(error))?.some((shown) => !fromServer(shown)) ?? false;
    show([...errors.filter(fromServer), ...found.filter(isShown)], false);
  }

  /** Checks everything and shows what is wrong. Gives the answers if they pass. */
  async function check(): Promise<Answers | undefined> {
    clearTimeout(timer);
    display.set({ checking: true });
    const errors = await currentErrors();
    show(errors, true);
    display.set({ checking: false, rejected: [] });
    if (errors.length > 0) return undefined;
    // The customer continued without typing a lost optional secret again, so stop asking for it.
    changeAll(fieldsNeedingAnswer(answers.get().root), (edit) => ({ ...edit, retype: undefined }));
    return answers.get();
  }

  return {
    check,

    /** Notes the fields that would fail on Continue although they have an answer. It shows no error yet. */
    async findRejected(): Promise<string[]> {
      const errors = await currentErrors();
      const needed = new Set(neededIds(answers.get().root));
      const rejected = [...new Set(errors.map(({ id }) => id))].filter((id) => !needed.has(id));
      display.set({ rejected });
      return rejected;
    },

    /** As `check`, for answers that the customer has not seen since a reload: a lost secret fails them. */
    async checkRestored(): Promise<Answers | undefined> {
      return fieldsNeedingAnswer(answers.get().root).some((field) => field.edit?.retype)
        ? undefined
        : check();
    },

    /** An import's values are checked at once, but questions that it left open still wait for Continue. */
    async checkImported(): Promise<void> {
      const errors = (await currentErrors()).filter(({ problem }) => problem.code !== 'required');
      show(errors, false);
    },

    /** Clears at once the errors that an edit at `id` answers, and checks the others again soon. */
    afterEdit(id: string): void {
      const { errors, rejected } = display.get();
      const { root } = answers.get();
      if (errors.length === 0 && !rejected?.length && !root.workerConditions) return;
      const nowGiven = fieldById(root, id)?.value !== undefined;
      const answered = (error: FormError): boolean =>
        fromServer(error)
          ? error.id !== '' &&
            (isWithin(id, error.id) || isWithin(error.id, id) || !fieldById(root, error.id))
          : error.id === id && error.problem.code === 'required' && nowGiven;
      const remaining = errors.filter((error) => !answered(error));
      if (remaining.length < errors.length) show(remaining, false);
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
