import type { Json } from '../../lib/json';

/** One failed check. It holds nothing of the value but its path. */
export interface Violation {
  path: string[];
  keyword: string;
  /** The key that is missing, not allowed, or badly named. */
  key?: string;
  /** The keys that cannot stand together, or the index of an item that repeats another. */
  culprits?: string[];
  limit?: number;
  /** The pattern, the format or the constant. */
  detail?: string;
  types?: string[];
  /** For a union that nothing satisfies: what each branch, known by its pointer in the schema, objects to. */
  branches?: { at: string; violations: Violation[] }[];
}

export interface CheckRequest {
  /** Sent once; later requests check against the same schema. */
  schema?: { document: unknown };
  values: Json;
  /** The `if`s that the page could not decide: each one's pointer in the schema, and the object that it tests. */
  conditions: readonly { at: string; value: Json }[];
  /** Leave out the checks that can run away: backtracking patterns and formats. */
  skipSlowChecks: boolean;
}

export interface CheckReply {
  violations: Violation[];
  /** Whether each of the request's conditions holds, if the worker can tell. */
  verdicts: (boolean | undefined)[];
}
