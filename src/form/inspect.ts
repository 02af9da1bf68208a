import type { Json, JsonObject } from '../lib/json';
import { cached } from '../lib/memoise';
import type { ParsedValues } from './files/parse-yaml';
import { readPrefillValues } from './files/read-values';
import { checkLocks, checkPrefills } from './lint/check-prefills';
import { checkSchema } from './lint/check-schema';
import { type Finding, inSchema } from './lint/finding';
import { createForm } from './model/create-form';
import { readPrefills } from './model/read-prefills';
import { testWithRe2 } from './schema/linear-patterns';
import { setPatternEngine } from './schema/patterns';
import { hasMarkedSecret } from './secrets/mask';

export interface InspectRequest {
  schema: Json | undefined;
  prefills?: ParsedValues;
  /** Skip the checks that can take exponential time. Set after a first attempt has timed out. */
  skipSlowChecks: boolean;
}

export interface Inspection {
  /** Errors first. */
  findings: Finding[];
  /** The pre-fills as a customer receives them. */
  fieldValues: JsonObject;
  /** The keys among them that are redacted. */
  withheld: string[];
}

function deduplicateAndSort(findings: Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const finding of findings) {
    // A value that breaks several rules is one thing to fix.
    cached(distinct, JSON.stringify({ ...finding, problem: undefined }), () => finding);
  }
  return [...distinct.values()].sort(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
}

/** Runs every check, for `/preview` and for `lint`. It uses `eval` and has no time limit, so callers must add one. */
export function inspect({ schema, prefills: file, skipSlowChecks }: InspectRequest): Inspection {
  setPatternEngine(testWithRe2);
  const form = createForm({ schema });
  const writtenPrefills = file && readPrefillValues(file, form.possibleSchemas);
  const { values, locked, redactedKeys } = readPrefills(writtenPrefills, form.possibleSchemas);
  const entries = Object.entries(values);
  // The platform redacts a whole pre-fill if any part of it is marked as a secret.
  const secretEntries = entries.filter(
    ([key, value]) =>
      form.explicitSecretSchemas().secret || hasMarkedSecret(value, form.explicitSecretSchemas().key(key)),
  );
  const withheld = [...redactedKeys, ...secretEntries.map(([key]) => key)];

  const unlocked = Object.fromEntries(entries.map(([key, value]) => [key, { value, locked: false }]));
  const immutableKeys = new Set([...locked, ...withheld]);
  const ofPrefills = file
    ? checkPrefills(createForm({ schema, prefills: unlocked }), immutableKeys, skipSlowChecks)
    : [];
  const findings = [
    ...checkSchema(form, schema ?? null),
    ...checkLocks(writtenPrefills ?? {}, locked),
    ...ofPrefills,
  ];
  if (skipSlowChecks && !findings.some(({ kind }) => kind === 'slow-pattern')) {
    findings.push(inSchema('warning', '', { kind: 'cut-short' }));
  }

  const fieldValues = Object.fromEntries([
    ...entries.map(([key, value]) => [key, { value, locked: locked.has(key) }]),
    ...withheld.map((key) => [key, { value: null, locked: locked.has(key), redacted: true }]),
  ]);
  return { findings: deduplicateAndSort(findings), fieldValues, withheld };
}
