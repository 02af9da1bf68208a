import { describeFileProblem } from '../../form/theme/describe-error';
import type { Messages } from '../../i18n/messages/messages';
import type { Words } from '../../i18n/use-words';
import type { SourceProblem } from './read-source';

export function describeSourceProblem(
  problem: SourceProblem,
  { sources }: Messages['preview'],
  words: Words,
): string {
  if (problem.kind === 'not-a-schema') return sources.notASchema;
  return problem.kind === 'no-input' ? sources.noInput : describeFileProblem(problem, words);
}
