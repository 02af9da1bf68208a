import type { Limit } from '../schema/schema';

/** Why a file or a YAML box could not be read. It never quotes the text, which may hold secrets. */
export interface FileProblem {
  kind:
    | 'too-large'
    | 'too-deep'
    | 'too-slow'
    | 'encoding'
    | 'syntax'
    | 'tabs'
    | 'duplicate-key'
    | 'aliases'
    | 'unknown-alias'
    | 'needs-quotes'
    | 'curly-quotes'
    | 'odd-space'
    | 'json-comment'
    | 'several-documents'
    | 'not-a-mapping'
    | 'empty'
    | 'unavailable';
  line?: number;
}

export type PlainProblem =
  | 'required'
  | 'notNumber'
  | 'notWhole'
  | 'ambiguousNumber'
  | 'leadingZero'
  | 'inexactNumber'
  | 'blankKey'
  | 'duplicateKey'
  | 'badKey'
  | 'notAllowed'
  | 'notUnique'
  | 'notListed'
  | 'conflict'
  | 'clash'
  | 'invalid';

/** Why an answer cannot be sent. It never holds the answer, which may be a secret. */
export type Problem =
  | { code: PlainProblem }
  | { code: Limit; limit: number }
  | { code: 'type'; types: string[] }
  | { code: 'pattern' | 'format' | 'const' | 'server'; detail: string }
  | { code: 'oneRequired'; names: string[] }
  | { code: 'yaml'; cause: FileProblem };
