import type { Json } from '../../lib/json';
import type { Field, Question } from './field';
import type { Prefills } from './read-prefills';

type Position = Pick<Question, 'segment' | 'name' | 'pointer' | 'role' | 'isDiscriminator' | 'keyProblem'>;
type Rules = Pick<
  Question,
  | 'declaredSchema'
  | 'possibleSchemas'
  | 'required'
  | 'locked'
  | 'readOnly'
  | 'secret'
  | 'notSensitive'
  | 'nearestKey'
>;

/** Everything that the resolver computes a field from. Equal inputs give the identical field. */
export interface FieldInput
  extends Position,
    Rules,
    Pick<Question, 'unconditional' | 'inherited' | 'omitted' | 'prefill' | 'draft' | 'edit'> {
  /** Inside a union's branch, where a pre-filled key may belong to another branch that also matches. */
  inBranch: boolean;
  /** Inside a redacted object that has not been replaced. */
  inRedacted: boolean;
  /** `true` if the customer removed this value before submitting the draft. For an object, a tree of such keys. */
  erased: Json | undefined;
}

/** A field before its edit is applied. */
export type InitialField = Question & Pick<FieldInput, 'inBranch' | 'erased'>;

/** Shared by all fields of a form. */
export interface ResolveContext {
  prefills: Prefills;
  /** Whether the object with this id had a field for this key before any edit. */
  hadFieldInitially: (id: string, key: string) => boolean;
}

export type Resolve = (input: FieldInput) => Field;
