import type { Json } from '../../lib/json';
import type { MergedSchema } from '../schema/merged-schema';
import type { PossibleSchemas } from '../schema/possible-schemas';
import type { SelectableUnion } from '../schema/read-unions';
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
  | 'undescribed'
  /** Pre-filled within an object, for a question that the form did not start out asking. */
  | 'hidden'
  /** A row of a list. */
  | 'item'
  /** A fixed position of a tuple. */
  | 'tuple-item'
  /** The whole form as one YAML box. */
  | 'whole-form';

/** Everything that a field is computed from. Equal places give the identical field. */
export interface FieldInput {
  segment: string;
  role: Role;
  name: string;
  pointer: string;
  declaredSchema: MergedSchema;
  /** The field as it is written, when a condition or branch around it says more about it. */
  unconditional: MergedSchema | undefined;
  possibleSchemas: PossibleSchemas;
  required: boolean;
  locked: boolean;
  secret: boolean;
  /** Below a choice of branch, where a pre-filled key may belong to another branch that also holds. */
  inBranch: boolean;
  /** The fixed value that tells the chosen branch from the others. */
  isDiscriminator: boolean;
  draft: Json | undefined;
  prefill: Json | undefined;
  /** This field's part of an enclosing object's default. */
  inherited: Json | undefined;
  edit: Edit | undefined;
  keyProblem: Problem | undefined;
}

export interface BranchChoice {
  fork: SelectableUnion;
  index: number;
}

/** What a field comes to once the schema, the pre-fills and the edits are put together. */
export interface Answer {
  /** What is sent, provided that the enclosing object is. */
  value: Json | undefined;
  /** The value as conditions and checks see it, with a stand-in for each redacted pre-fill. */
  valueToCheck: Json | undefined;
  source: 'customer' | 'seller' | 'default';
  /** Whether it puts an optional enclosing object to use. A default alone does not. */
  isProvided: boolean;
  /** Whether an edit made a difference, here or below. */
  changed: boolean;
  /** Whether an answer is missing or unreadable, here or below. */
  needsAnswer: boolean;
  problem?: Problem;
  /** Computed on first use, so unused and recursive objects cost nothing. */
  children: () => readonly Field[];
}

/** A field before its edit is applied. */
export interface InitialField extends FieldInput {
  /** Stays the same when rows around it are removed or keys renamed, unlike `pointer`. */
  id: string;
  kind: Kind;
  schema: MergedSchema;
  branchChoices: readonly BranchChoice[];
  /** The customer chose another branch than the one that the pre-fill or default is written for. */
  switched: boolean;
  default: Json | undefined;
  /** The value before any edit. */
  initialValue: Json | undefined;
  redacted: boolean;
  /** May stay empty though required, because the package has a default that the form cannot show. */
  hasUnfitDefault: boolean;
  /** An object inside one of its own kind. */
  recursive: boolean;
}

export type Field = InitialField & Answer;

export const isContainer = (field: Pick<InitialField, 'kind'>): boolean =>
  field.kind === 'object' || field.kind === 'list';
export const isRow = (field: FieldInput): boolean => field.role === 'entry' || field.role === 'item';
export const isUndescribed = (field: FieldInput): boolean =>
  field.role === 'undescribed' || field.role === 'hidden';
