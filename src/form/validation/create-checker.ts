import type { Json } from '../../lib/json';
import { cached } from '../../lib/memoise';
import { allowsRedacted, REDACTED } from '../schema/matches';
import { normaliseSchema } from '../schema/normalise-schema';
import { nativePattern, testInLinearTime } from '../schema/patterns';
import type { Schema } from '../schema/schema';
import { createKeywordChecker } from './check-keywords';
import { type Checker, checkByType, checkInPlace, checkLiterals, failed } from './check-subschemas';
import type { CheckReply, CheckRequest, Violation } from './violation';

/** Unions within unions can multiply; past this many violations they are reported without their reasons. */
const MAX_DETAILED = 5000;

function distinct(violations: Violation[]): Violation[] {
  if (violations.length < 2) return violations;
  const keyOf = ({ branches, ...rest }: Violation): string => JSON.stringify([rest, branches?.[0]?.at]);
  return [...new Map(violations.map((violation) => [keyOf(violation), violation])).values()];
}

/** Makes the paths within unions start at the root as well. */
function fromRoot(violations: Violation[], prefix: string[] = [], counter = { count: 0 }): Violation[] {
  return violations.map((violation) => {
    const path = [...prefix, ...violation.path];
    const detailed = ++counter.count < MAX_DETAILED ? violation.branches : undefined;
    const branches = detailed?.map(({ at, violations: own }) => ({
      at,
      violations: fromRoot(own, path, counter),
    }));
    return { ...violation, path, branches };
  });
}

/** Gives a function that starts a round of checks. A round remembers its results, so its values must not change. */
function createRounds(skipSlowChecks: boolean): () => Checker {
  const checkKeywords = createKeywordChecker(!skipSlowChecks);
  const nativePatterns = new Map<string, RegExp | undefined>();

  return () => {
    // References can reach one value by countless routes; it is checked against each schema once.
    const results = new Map<Schema, Map<Json, { violations: Violation[]; certain: boolean }>>();
    let skippedChecks = 0;

    function findViolations(schema: Schema, value: Json): Violation[] {
      if (value === REDACTED && allowsRedacted(schema)) return [];
      if (schema.types === 0) return failed('false schema');
      if (schema.unchecked || schema.unresolved || (skipSlowChecks && schema.checks.format)) skippedChecks++;
      const ofKeywords = checkKeywords(schema, value);
      // A field shows its first violation, so the broadest come first.
      return distinct([
        ...ofKeywords.filter(({ types }) => types),
        ...checkLiterals(schema, value),
        ...checkInPlace(schema, value, checker),
        ...ofKeywords.filter(({ types }) => !types),
        ...checkByType(schema, value, checker),
      ]);
    }

    function resultOf(schema: Schema, value: Json): { violations: Violation[]; certain: boolean } {
      const before = skippedChecks;
      const result = cached(
        cached(results, schema, () => new Map()),
        value,
        () => {
          const violations = findViolations(schema, value);
          return { violations, certain: violations.length > 0 || skippedChecks === before };
        },
      );
      skippedChecks = result.certain ? before : before + 1;
      return result;
    }

    const checker: Checker = {
      check: (schema, value) => resultOf(schema, value).violations,
      // A pass in which a check was skipped is no verdict: `not`, `if` and `oneOf` could turn it into a failure.
      verdict(schema, value) {
        const { violations, certain } = resultOf(schema, value);
        return certain ? violations.length === 0 : undefined;
      },
      pattern(pattern, text) {
        const native = cached(nativePatterns, pattern, nativePattern);
        const verdict =
          native && (testInLinearTime(pattern, text) ?? (skipSlowChecks ? undefined : native.test(text)));
        if (verdict === undefined) skippedChecks++;
        return verdict;
      },
    };
    return checker;
  };
}

/** Checks values against a schema. It compiles code and can overrun, so in a browser it runs only in a worker. */
export function createChecker(root: Schema, skipSlowChecks = false): (values: Json) => Violation[] {
  const startRound = createRounds(skipSlowChecks);
  return (values) => fromRoot(startRound().check(root, values));
}

/** What the validation worker does with each message. */
export function createCheckHandler(): (request: CheckRequest) => CheckReply {
  let current: { root: Schema; byPointer: Map<string, Schema>; startRound: () => Checker } | undefined;
  return ({ schema, values, conditions, skipSlowChecks }) => {
    const normalised = schema && normaliseSchema(schema.document);
    if (normalised?.ok) {
      const byPointer = new Map(normalised.schemas.map((each) => [each.at, each]));
      current = { root: normalised.root, byPointer, startRound: createRounds(skipSlowChecks) };
    }
    if (!current) return { violations: [], verdicts: [] };
    const { root, byPointer, startRound } = current;
    const checker = startRound();
    const verdicts = conditions.map(({ at, value }) => {
      const when = byPointer.get(at);
      return when && checker.verdict(when, value);
    });
    return { violations: fromRoot(checker.check(root, values)), verdicts };
  };
}
