import type { Json } from '../json/json';
import type { Outline } from '../schema/outline';
import type { Fork } from '../schema/read-unions';
import type { Shape } from '../schema/shape';
import type { Edit } from './edit';
import type { Problem } from './problem';

export type Kind = 'text' | 'number' | 'boolean' | 'choice' | 'yaml' | 'object' | 'list';

export type Role =
  | 'root'
  /** Named by the schema. */
  | 'property'
  /** A row of a map. */
  | 'entry'
  /** Pre-filled, and unknown to the schema. */
  | 'extra'
  /** Pre-filled within an object, for a question that the form did not start out asking. */
  | 'dormant'
  /** A row of a list. */
  | 'item'
  /** A fixed position of a tuple. */
  | 'position'
  /** The whole form as one YAML box. */
  | 'rest';

/** Everything that a field is computed from. Equal places give the identical field. */
export interface Place {
  step: string;
  role: Role;
  name: string;
  pointer: string;
  declared: Shape;
  /** The field as it is written, when a condition or branch around it says more about it. */
  unconditional: Shape | undefined;
  outline: Outline;
  required: boolean;
  locked: boolean;
  secret: boolean;
  /** Below a choice of branch, where a pre-filled key may belong to another branch that also holds. */
  inBranch: boolean;
  /** The fixed value that tells the chosen branch from the others. */
  isTag: boolean;
  draft: Json | undefined;
  prefill: Json | undefined;
  /** This field's part of an enclosing object's default. */
  inherited: Json | undefined;
  edit: Edit | undefined;
  keyProblem: Problem | undefined;
}

export interface Choice {
  fork: Fork;
  index: number;
}

/** What a field comes to once the schema, the pre-fills and the edits are put together. */
export interface Outcome {
  /** What is sent, provided that the enclosing object is. */
  value: Json | undefined;
  /** The value as conditions and checks see it, with a stand-in for each redacted pre-fill. */
  seen: Json | undefined;
  source: 'customer' | 'seller' | 'default';
  /** Whether it puts an optional enclosing object to use. A default alone does not. */
  supplied: boolean;
  /** Whether an edit made a difference, here or below. */
  changed: boolean;
  /** Whether an answer is missing or unreadable, here or below. */
  pending: boolean;
  problem?: Problem;
  /** Computed on first use, so unused and recursive objects cost nothing. */
  children: () => readonly Field[];
}

/** A field before its edit is applied. */
export interface Basis extends Place {
  /** Stays the same when rows around it are removed or keys renamed, unlike `pointer`. */
  id: string;
  kind: Kind;
  shape: Shape;
  choices: readonly Choice[];
  /** The customer chose another branch than the one that the pre-fill or default is written for. */
  switched: boolean;
  default: Json | undefined;
  /** The value before any edit. */
  start: Json | undefined;
  redacted: boolean;
  /** May stay empty though required, because the package has a default that the form cannot show. */
  excused: boolean;
  /** An object inside one of its own kind. */
  recursive: boolean;
}

export type Field = Basis & Outcome;

export const isContainer = (field: Pick<Basis, 'kind'>): boolean =>
  field.kind === 'object' || field.kind === 'list';
export const isRow = (field: Place): boolean => field.role === 'entry' || field.role === 'item';
export const isExtra = (field: Place): boolean => field.role === 'extra' || field.role === 'dormant';
