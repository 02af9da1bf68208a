import type { FormMessages } from '../../i18n/form-messages';
import { type Field, isContainer, isEditable } from '../model/field';
import type { FileProblem, FormError, Problem } from '../model/problem';
import { labelFromName } from '../schema/label-from-name';
import { MAX_DEPTH, MAX_MEGABYTES } from '../schema/limits';
import { fits } from '../schema/merged-schema';

const MAX_SHOWN_PATTERN = 80;

const lookUp = (table: Record<string, string>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export function describeFileProblem({ kind, line }: FileProblem, { files }: FormMessages): string {
  if (kind === 'too-large') return files.tooLarge(MAX_MEGABYTES);
  const text = kind === 'too-deep' ? files.tooDeep(MAX_DEPTH) : files.problems[kind];
  return line === undefined ? text : files.atLine(line, text);
}

export function describeProblem(
  problem: Problem,
  field: Pick<Field, 'kind' | 'secret' | 'edit'>,
  messages: FormMessages,
): string {
  const { problems } = messages;
  switch (problem.code) {
    case 'server':
      return problem.detail.trim() || problems.invalid;
    case 'yaml':
      return describeFileProblem(problem.cause, messages);
    case 'required':
      if (isContainer(field)) return problems.requiredSection;
      return field.kind === 'choice' ? problems.requiredChoice : problems.required;
    case 'oneRequired':
      return problems.oneRequired(messages.anyOf(problem.names.map(labelFromName)));
    case 'missingSecrets':
      return problems.missingSecrets(problem.names.join(', '));
    case 'conflict':
      return isContainer(field) || field.kind === 'yaml' ? problems.conflict : problems.conflictValue;
    case 'clash':
      return problems.conflict;
    case 'pattern':
      return problem.detail.length > MAX_SHOWN_PATTERN ? problems.invalid : problems.pattern(problem.detail);
    case 'format':
      return (
        lookUp(problems.formats, problem.detail.replace(/^url$/, 'uri')) ?? problems.format(problem.detail)
      );
    case 'const':
      if (field.kind === 'boolean')
        return problem.detail === 'true' ? problems.mustTick : problems.mustUntick;
      return field.secret ? problems.invalid : problems.const(problem.detail);
    case 'type': {
      const types = problem.types.filter((type) => type !== 'integer' || !problem.types.includes('number'));
      const kinds = messages.anyOf(types.map((type) => lookUp(problems.types, type) ?? type));
      return field.kind === 'yaml' || field.edit?.text ? problems.type(kinds) : problems.givenType(kinds);
    }
    default:
      return 'limit' in problem
        ? problems[problem.code](messages.count(problem.limit))
        : problems[problem.code];
  }
}

/** A seller's `errorMessage` replaces only these: failed schema keywords, not a missing or unparsable value. */
const isSchemaCheck = (problem: Problem): boolean =>
  'limit' in problem ||
  ['pattern', 'format', 'const', 'type', 'notListed', 'conflict', 'invalid'].includes(problem.code);

/** A secret's example or default is not offered: it may be a real secret, and must not be reused. */
function exampleOf({ secret, schema, default: defaultValue, value }: Field): string | undefined {
  if (secret) return undefined;
  return [...(schema.annotation('examples') ?? []), defaultValue].find(
    (each): each is string =>
      typeof each === 'string' && /^.{1,80}$/.test(each) && each !== value && fits(schema, each),
  );
}

function describeOwnProblem(problem: Problem, field: Field, messages: FormMessages): string {
  if (!isSchemaCheck(problem)) return describeProblem(problem, field, messages);
  const example = problem.code === 'pattern' ? exampleOf(field) : undefined;
  const fallback =
    example === undefined
      ? describeProblem(problem, field, messages)
      : messages.problems.patternExample(example);
  return field.schema.annotation('errorMessage') ?? fallback;
}

export function describeError(
  { problem, within, atKey }: FormError,
  field: Field,
  messages: FormMessages,
): string {
  if (atKey) return describeProblem(problem, field, messages);
  const text = within
    ? messages.problems.within(
        within.join('.'),
        describeProblem(problem, { ...field, kind: 'yaml' }, messages),
      )
    : describeOwnProblem(problem, field, messages);
  return problem.code === 'server' && !isEditable(field) ? messages.problems.askSeller(text) : text;
}
