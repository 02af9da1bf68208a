import type { FileProblem } from '../files/file-problem';

export type Limit =
  | 'minimum'
  | 'maximum'
  | 'exclusiveMinimum'
  | 'exclusiveMaximum'
  | 'multipleOf'
  | 'minLength'
  | 'maxLength'
  | 'minItems'
  | 'maxItems'
  | 'minProperties'
  | 'maxProperties';

export type PlainProblem =
  | 'required'
  | 'notNumber'
  | 'notWhole'
  | 'ambiguousNumber'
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
