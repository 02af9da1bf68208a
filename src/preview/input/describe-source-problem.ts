import { describeFileProblem } from '../../form/view/describe-error';
import type { Words } from '../../form/view/use-words';
import type { Messages } from '../../ui/messages/messages';
import type { SourceProblem } from './read-source';

export function describeSourceProblem(
  problem: SourceProblem,
  { sources }: Messages['preview'],
  words: Words,
): string {
  if (problem.kind === 'not-a-schema') return sources.notASchema;
  return problem.kind === 'no-input' ? sources.noInput : describeFileProblem(problem, words);
}
