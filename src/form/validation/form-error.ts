import type { Path } from '../../lib/pointer';
import type { Problem } from '../model/problem';

export interface FormError {
  /** The field's id. The root's, which is empty, stands for the form as a whole. */
  id: string;
  problem: Problem;
  /** The error is about a map entry's key, not its value. */
  atKey?: boolean;
  /** Where in a YAML box the problem is. */
  within?: Path;
}

export const errorKey = (error: FormError): string => `${error.atKey ? 'key' : 'value'}${error.id}`;
