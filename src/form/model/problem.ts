import type { Path } from '../../lib/pointer';
import type { Limit } from '../schema/schema';

/** Why a file or a YAML box could not be parsed. It never quotes the text, which may hold secrets. */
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
  | { code: 'oneRequired' | 'missingSecrets'; names: string[] }
  | { code: 'yaml'; cause: FileProblem };

export interface FormError {
  /** The field's id. The root's id is empty, and means the form as a whole. */
  id: string;
  problem: Problem;
  /** The error is about a map entry's key, not its value. */
  atKey?: boolean;
  /** Where in a YAML box the problem is. */
  within?: Path;
}

export const errorKey = (error: FormError): string => `${error.atKey ? 'key' : 'value'}${error.id}`;
