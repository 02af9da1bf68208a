import type { Json } from '../../lib/json';
import type { Field, Question } from './field';
import type { Prefills } from './read-prefills';

type Position = Pick<Question, 'segment' | 'name' | 'pointer' | 'role' | 'isDiscriminator' | 'keyProblem'>;
type Rules = Pick<
  Question,
  'declaredSchema' | 'possibleSchemas' | 'required' | 'locked' | 'readOnly' | 'secret'
>;

/** All that the resolver computes a field from. Equal inputs give the identical field. */
export interface FieldInput
  extends Position,
    Rules,
    Pick<Question, 'unconditional' | 'inherited' | 'prefill' | 'edit'> {
  /** Below a choice of branch, where a pre-filled key may belong to another branch that also holds. */
  inBranch: boolean;
  draft: Json | undefined;
  /** `true` if the default would make an enclosing object invalid, or a tree of the keys below for which that is so. */
  omitted: Json | undefined;
}

/** A field before its edit is applied. */
export interface InitialField extends Question, Pick<FieldInput, 'inBranch' | 'draft' | 'omitted'> {
  /** The customer chose another branch than the one that the pre-fill or default is written for. */
  switched: boolean;
}

/** What holds for the whole form. */
export interface ResolveContext {
  prefills: Prefills;
  /** Whether the object with this id had a question for this key before any edit. */
  wasAsked: (id: string, key: string) => boolean;
}

export type Resolve = (input: FieldInput) => Field;
