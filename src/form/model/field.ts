import { isBlank, isStructure, type Json } from '../../lib/json';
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
  /** Pre-filled inside an object, for a conditional field that was hidden from the start. */
  | 'hidden'
  /** A row of a list. */
  | 'item'
  /** A fixed position of a tuple. */
  | 'tuple-item'
  /** The whole form as one YAML box. */
  | 'whole-form';

export interface BranchChoice {
  union: SelectableUnion;
  index: number;
}

/** A field's position, schema and initial values. */
export interface Question {
  /** The segments from the root, joined as a pointer. Unlike `pointer`, it survives removed rows and renamed keys. */
  id: string;
  segment: string;
  /** The key or index in the payload, and the last part of `pointer`. */
  name: string;
  pointer: string;
  role: Role;
  kind: Kind;
  /** With the chosen branches applied. */
  schema: MergedSchema;
  /** Before any branch is chosen. */
  declaredSchema: MergedSchema;
  /** The schema without what an enclosing condition or branch adds, if one adds anything. */
  unconditional: MergedSchema | undefined;
  possibleSchemas: PossibleSchemas;
  branchChoices: readonly BranchChoice[];
  /** The customer chose a different branch from that of the pre-fill or default. */
  hasSwitchedBranch: boolean;
  required: boolean;
  locked: boolean;
  /** Set by the schema, here or above. Edits are ignored, as for `locked`, but defaults apply. */
  readOnly: boolean;
  /** By its schema or name. Any other field may still hold a value that is a secret: see `secrets/detect.ts`. */
  secret: boolean;
  notSensitive: boolean;
  /** Its own key. For an item, that of its list. */
  nearestKey: string;
  /** The seller's value is not sent to the browser. Also set below an object that is kept as the seller gave it. */
  redacted: boolean;
  /** A redacted object that is `readOnly` only until `replaceRedacted`, since any answer in it replaces all of it. */
  awaitsReplacing: boolean;
  /** Its schema is also that of an ancestor. */
  recursive: boolean;
  /** The constant that identifies the chosen branch. */
  isDiscriminator: boolean;
  default: Json | undefined;
  /** This field's part of an enclosing object's default. */
  inherited: Json | undefined;
  /** `true` if the default would make an enclosing object invalid. For an object, a tree with `true` at such keys. */
  omitted: Json | undefined;
  /** May stay empty though required, because the package has a default that the form cannot show. */
  hasUnfitDefault: boolean;
  prefill: Json | undefined;
  /** The draft's value, or its part of a value that was imported above it. Absent if it repeats a field's pre-fill. */
  draft: Json | undefined;
  /** The draft, or a value that was imported above it, has a value here. Not set in a list, which is one value. */
  inDraft: boolean;
  /** The value before any edit. */
  initialValue: Json | undefined;
  edit: Edit | undefined;
  keyProblem: Problem | undefined;
}

/** An `if` that the page cannot decide, such as one with a lookahead. */
export interface WorkerCondition {
  /** The id of the object that it tests, and that object's value. */
  id: string;
  value: Json;
  /** Its pointer in the schema. */
  at: string;
  /** The worker's last result. */
  holds: boolean | undefined;
}

/** The result of combining a field's schema, pre-fill and edits. */
export interface Answer {
  /** What is sent, provided that the enclosing object is. */
  value: Json | undefined;
  /** The value for conditions and validation, with `REDACTED` for each redacted pre-fill. */
  valueToCheck: Json | undefined;
  source: 'customer' | 'seller' | 'default';
  /** Whether it causes an optional enclosing object to be sent. A default alone does not. */
  isProvided: boolean;
  /** Whether an edit made a difference, here or below. */
  changed: boolean;
  /** Whether an answer is missing or cannot be parsed, here or below. */
  needsAnswer: boolean;
  /** Whether a field with `x-ui.required` is blank, here or below. An optional enclosing object is then in use. */
  lacksDemandedAnswer?: boolean;
  problem?: Problem;
  /** Here and below, if there are any. */
  workerConditions?: readonly WorkerCondition[];
  /** Computed on first use, so unused and recursive objects cost nothing. */
  children: () => readonly Field[];
}

export type Field = Question & Answer;

export const isContainer = ({ kind }: Pick<Field, 'kind'>): boolean => kind === 'object' || kind === 'list';
export const isRow = ({ role }: Pick<Field, 'role'>): boolean => role === 'entry' || role === 'item';
export const isUndescribed = ({ role }: Pick<Field, 'role'>): boolean =>
  role === 'undescribed' || role === 'hidden';
export const isEditable = (field: Pick<Field, 'locked' | 'readOnly'>): boolean =>
  !field.locked && !field.readOnly;

/** Whether the customer asked to use this section or branch. Going back to the branch that it started with is not asking. */
export function isIncluded({ edit, hasSwitchedBranch, initialValue, inDraft }: Question): boolean {
  if (!edit?.branches) return false;
  const startsUnused = initialValue === null || (initialValue === undefined && !inDraft);
  return edit.branches.length === 0 || hasSwitchedBranch || startsUnused;
}

/** Whether `x-ui.required` applies, so that not even `""`, `null`, `{}` or `[]` will do. */
export const demandsAnswer = (field: Question): boolean =>
  field.schema.hints.required === true && field.role === 'property' && !field.redacted && isEditable(field);

/** Whether a value cannot meet `x-ui.required`: it is blank, or holds nothing but blanks. */
export const isNoAnswer = (value: Json | undefined): boolean =>
  isStructure(value) ? Object.values(value).every(isNoAnswer) : isBlank(value);
