import type { PreviewMessages } from '../i18n/messages/messages';
import type { Words } from '../i18n/use-words';
import type { Finding, Severity } from './lint/finding';
import type { SourceProblem } from './lint/read-source';
import type { Problem } from './model/problem';
import { WIDGETS } from './schema/controls';
import { MAX_DEPTH, MAX_MEGABYTES } from './schema/limits';
import { describeFileProblem, describeProblem } from './theme/describe-error';

export type { Finding };

export interface Description {
  message: string;
  fix: string;
}

const MAX_QUOTED = 160;

const clip = (text: string): string => (text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
const say = (message: string, fix: string): Description => ({ message, fix });

export function describeFinding(finding: Finding, { kinds }: PreviewMessages, words: Words): Description {
  const rule = (problem: Problem): string =>
    describeProblem(problem, { kind: 'yaml', secret: false, edit: undefined }, words);
  switch (finding.kind) {
    case 'unknown-widget':
      return say(kinds.unknownWidget(clip(finding.widget)), kinds.unknownWidgetFix(words.anyOf(WIDGETS)));
    case 'misplaced-widget':
      return say(kinds.misplacedWidget(finding.widget), kinds.misplacedWidgetFix);
    case 'ignored-keyword':
      return say(kinds.ignoredKeyword(finding.keyword), kinds.ignoredKeywordFix[finding.expected]);
    case 'misplaced-keyword':
      return say(kinds.misplacedKeyword(finding.keyword, finding.type), kinds.misplacedKeywordFix);
    case 'misspelt-hint':
      return say(kinds.misspeltHint, kinds.misspeltHintFix(finding.suggestion));
    case 'unclear-lock':
      return say(kinds.unclearLock, kinds.unclearLockFix);
    case 'unfit-default':
      return say(
        kinds.unfitDefault,
        `${kinds.unfitDefaultFix} ${finding.problem ? rule(finding.problem) : ''}`.trim(),
      );
    case 'unmarked-secret':
      return say(kinds.unmarkedSecret, kinds.unmarkedSecretFix);
    case 'unbounded-slider':
      return say(kinds.unboundedSlider, kinds.unboundedSliderFix);
    case 'misplaced-slider':
      return say(kinds.misplacedSlider, kinds.misplacedSliderFix);
    case 'remote-reference':
      return say(kinds.remoteReference(clip(finding.target)), kinds.remoteReferenceFix);
    case 'broken-reference':
      return say(kinds.brokenReference(clip(finding.target)), kinds.brokenReferenceFix);
    case 'reference-loop':
      return say(kinds.referenceLoop, kinds.referenceLoopFix);
    case 'exploding-references':
      return say(kinds.explodingReferences, kinds.explodingReferencesFix);
    case 'foreign-pattern':
      return say(kinds.foreignPattern(clip(finding.pattern)), kinds.foreignPatternFix);
    case 'slow-pattern':
      return say(kinds.slowPattern(clip(finding.pattern)), kinds.slowPatternFix);
    case 'cut-short':
      return say(kinds.cutShort, kinds.cutShortFix);
    case 'unusable-schema':
      return say(kinds.unusableSchema, kinds.unusableSchemaFix(MAX_MEGABYTES, MAX_DEPTH));
    case 'no-fields':
      return say(kinds.noFields, kinds.noFieldsFix);
    case 'rejected-prefill':
      return say(kinds.rejectedPrefill, rule(finding.problem));
    case 'incomplete-prefill':
      return say(kinds.incompletePrefill, kinds.incompletePrefillFix);
    case 'unknown-prefill':
      return say(
        finding.severity === 'error' ? kinds.forbiddenPrefill : kinds.unknownPrefill,
        finding.suggestion ? kinds.misspeltPrefillFix(clip(finding.suggestion)) : kinds.unknownPrefillFix,
      );
  }
}

export function describeSourceProblem(
  problem: SourceProblem,
  { sources }: PreviewMessages,
  words: Words,
): string {
  if (problem.kind === 'not-a-schema') return sources.notASchema;
  return problem.kind === 'no-input' ? sources.noInput : describeFileProblem(problem, words);
}

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}
