import type { FormMessages } from '../i18n/form-messages';
import type { PreviewMessages } from '../i18n/messages/messages';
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

const truncate = (text: string): string =>
  text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
const description = (message: string, fix: string): Description => ({ message, fix });

export function describeFinding(
  finding: Finding,
  { kinds }: PreviewMessages,
  messages: FormMessages,
): Description {
  const explain = (problem: Problem): string =>
    describeProblem(problem, { kind: 'yaml', secret: false, edit: undefined }, messages);
  switch (finding.kind) {
    case 'unknown-widget':
      return description(
        kinds.unknownWidget(truncate(finding.widget)),
        kinds.unknownWidgetFix(messages.anyOf(WIDGETS)),
      );
    case 'misplaced-widget':
      return description(kinds.misplacedWidget(finding.widget), kinds.misplacedWidgetFix);
    case 'ignored-keyword':
      return description(kinds.ignoredKeyword(finding.keyword), kinds.ignoredKeywordFix[finding.expected]);
    case 'misplaced-keyword':
      return description(kinds.misplacedKeyword(finding.keyword, finding.type), kinds.misplacedKeywordFix);
    case 'misspelt-hint':
      return description(kinds.misspeltHint, kinds.misspeltHintFix(finding.suggestion));
    case 'unclear-lock':
      return description(kinds.unclearLock, kinds.unclearLockFix);
    case 'unfit-default':
      return description(
        kinds.unfitDefault,
        `${kinds.unfitDefaultFix} ${finding.problem ? explain(finding.problem) : ''}`.trim(),
      );
    case 'unmarked-secret':
      return description(kinds.unmarkedSecret, kinds.unmarkedSecretFix);
    case 'unbounded-slider':
      return description(kinds.unboundedSlider, kinds.unboundedSliderFix);
    case 'misplaced-slider':
      return description(kinds.misplacedSlider, kinds.misplacedSliderFix);
    case 'remote-reference':
      return description(kinds.remoteReference(truncate(finding.target)), kinds.remoteReferenceFix);
    case 'broken-reference':
      return description(kinds.brokenReference(truncate(finding.target)), kinds.brokenReferenceFix);
    case 'reference-loop':
      return description(kinds.referenceLoop, kinds.referenceLoopFix);
    case 'exploding-references':
      return description(kinds.explodingReferences, kinds.explodingReferencesFix);
    case 'foreign-pattern':
      return description(kinds.foreignPattern(truncate(finding.pattern)), kinds.foreignPatternFix);
    case 'slow-pattern':
      return description(kinds.slowPattern(truncate(finding.pattern)), kinds.slowPatternFix);
    case 'cut-short':
      return description(kinds.cutShort, kinds.cutShortFix);
    case 'unusable-schema':
      return description(kinds.unusableSchema, kinds.unusableSchemaFix(MAX_MEGABYTES, MAX_DEPTH));
    case 'no-fields':
      return description(kinds.noFields, kinds.noFieldsFix);
    case 'rejected-prefill':
      return description(kinds.rejectedPrefill, explain(finding.problem));
    case 'incomplete-prefill':
      return description(kinds.incompletePrefill, kinds.incompletePrefillFix);
    case 'unknown-prefill':
      return description(
        finding.severity === 'error' ? kinds.forbiddenPrefill : kinds.unknownPrefill,
        finding.suggestion ? kinds.misspeltPrefillFix(truncate(finding.suggestion)) : kinds.unknownPrefillFix,
      );
  }
}

export function describeSourceProblem(
  problem: SourceProblem,
  { sources }: PreviewMessages,
  messages: FormMessages,
): string {
  if (problem.kind === 'not-a-schema') return sources.notASchema;
  return problem.kind === 'no-input' ? sources.noInput : describeFileProblem(problem, messages);
}

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}
