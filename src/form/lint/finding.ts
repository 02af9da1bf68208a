import type { Problem } from '../model/problem';

export type Severity = 'error' | 'warning';

/** What a keyword's value must be. `labels` is one text for each value of `enum`. */
export type Expected =
  'number' | 'count' | 'positive' | 'boolean' | 'text' | 'list' | 'object' | 'type' | 'labels';

export type Cause =
  | { kind: 'ignored-keyword'; keyword: string; expected: Expected }
  | { kind: 'misplaced-keyword'; keyword: string; type: string }
  | { kind: 'misspelt-hint'; suggestion: string }
  | { kind: 'unknown-widget' | 'misplaced-widget'; widget: string }
  | { kind: 'remote-reference' | 'broken-reference'; target: string }
  | { kind: 'foreign-pattern' | 'slow-pattern'; pattern: string }
  | { kind: 'unfit-default'; problem?: Problem }
  | { kind: 'rejected-prefill'; problem: Problem }
  | { kind: 'unknown-prefill'; suggestion?: string }
  | {
      kind:
        | 'unmarked-secret'
        | 'unbounded-slider'
        | 'misplaced-slider'
        | 'reference-loop'
        | 'exploding-references'
        | 'unusable-schema'
        | 'no-fields'
        | 'incomplete-prefill'
        | 'unclear-lock'
        | 'cut-short';
    };

/** Something for the seller to fix. It never holds a default or a pre-filled value, which may be secrets. */
export type Finding = Cause & {
  severity: Severity;
  source: 'schema' | 'prefills';
  /** A JSON Pointer: into the schema's file, or into the pre-filled values. */
  path: string;
};

export function inSchema(severity: Severity, path: string, cause: Cause): Finding {
  return { ...cause, severity, source: 'schema', path };
}

export function inPrefills(severity: Severity, path: string, cause: Cause): Finding {
  return { ...cause, severity, source: 'prefills', path };
}

/** A finding must not quote values, and a `const` is one. */
export function withoutConstant(problem: Problem): Problem {
  return problem.code === 'const' ? { code: 'notListed' } : problem;
}
