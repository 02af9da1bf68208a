import * as v from 'valibot';
import { parseInput, parseJson, textOfLength } from '../../platform/parse-input';
import type { Customer, Platform } from '../../platform/platform';
import { Refusal } from '../../platform/refusal';
import { change, type Versioned } from '../../platform/versioned';

export type Caller = Customer | 'seller' | undefined;

/** One request to the API, read in full, so that an operation can run without yielding. */
export type Call = {
  platform: Platform;
  caller: Caller;
  /** The path's parameters, in order. */
  ids: string[];
  query: Record<string, string>;
  headers: Record<string, string>;
  text: string;
  /** A fault: the platform changes the resource just before the write. */
  staleEtag: boolean;
  /** Replies by idempotency key. */
  replays: Map<string, { intent: unknown; reply: unknown }>;
};

export type Operation = {
  /** The contract's `operationId`. */
  id: string;
  route: `${'GET' | 'POST' | 'PATCH'} /${string}`;
  status?: 201;
  anonymous?: true;
  conditional?: true;
  run: (call: Call) => unknown;
};

export function customerOf({ caller }: Call): Customer {
  if (typeof caller !== 'object') throw new Refusal(403, "This call needs a customer's token.");
  return caller;
}

export function requireSeller(call: Call): void {
  if (call.caller !== 'seller') throw new Refusal(403, 'This call needs the workspace token.');
  requireContext(call, call.platform.seller.workspace.id);
}

export function requireContext({ headers }: Call, workspaceId: string): void {
  const context = headers['akua-context'];
  if (context !== undefined && context !== workspaceId) {
    throw new Refusal(403, 'akua-context names a workspace that this call cannot act in.');
  }
}

export function bodyOf<Schema extends v.GenericSchema>(call: Call, schema: Schema): v.InferOutput<Schema> {
  if (call.text !== '' && !call.headers['content-type']?.toLowerCase().startsWith('application/json')) {
    throw new Refusal(422, 'The content-type must be application/json.');
  }
  return parseInput(schema, parseJson(call.text));
}

export function ifMatchOf({ headers }: Call): string {
  return parseInput(v.object({ 'if-match': textOfLength(1, 256) }), headers)['if-match'];
}

export function requireEtag(call: Call, row: Versioned): void {
  if (call.staleEtag) change(row);
  if (ifMatchOf(call) !== row.etag) {
    throw new Refusal(409, [{ message: 'It has changed since it was read.', metadata: { etag: row.etag } }]);
  }
}
