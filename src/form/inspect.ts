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
import { withoutDeclaredSecrets } from './secrets/mask';

export interface InspectRequest {
  schema: Json | undefined;
  prefills?: ParsedValues;
  /** Leave out the checks that can run away, after a first attempt overran. */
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

function onceEach(findings: Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const finding of findings) {
    // A value that breaks several rules is one thing to fix.
    cached(distinct, JSON.stringify({ ...finding, problem: undefined }), () => finding);
  }
  return [...distinct.values()].sort(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
}

/** Every check, for the page and for `lint` alike. It compiles code and can overrun, so give it a time limit. */
export function inspect({ schema, prefills: file, skipSlowChecks }: InspectRequest): Inspection {
  setPatternEngine(testWithRe2);
  const bare = createForm({ schema });
  const written = file && readPrefillValues(file, bare.possibleSchemas);
  const { values, locked, withheld: marked } = readPrefills(written, bare.possibleSchemas);
  const entries = Object.entries(values);
  // The platform redacts a whole pre-fill if any part of it is marked as a secret.
  const secret = entries.filter(
    ([key, value]) =>
      bare.markedSchemas().secret || withoutDeclaredSecrets(value, bare.markedSchemas().key(key)) !== value,
  );
  const withheld = [...marked, ...secret.map(([key]) => key)];

  const open = Object.fromEntries(entries.map(([key, value]) => [key, { value, locked: false }]));
  const sealed = new Set([...locked, ...withheld]);
  const ofPrefills = file
    ? checkPrefills(createForm({ schema, prefills: open }), sealed, skipSlowChecks)
    : [];
  const findings = [
    ...checkSchema(bare, schema ?? null),
    ...checkLocks(written ?? {}, locked),
    ...ofPrefills,
  ];
  if (skipSlowChecks && !findings.some(({ kind }) => kind === 'slow-pattern')) {
    findings.push(inSchema('warning', '', { kind: 'cut-short' }));
  }

  const fieldValues = Object.fromEntries([
    ...entries.map(([key, value]) => [key, { value, locked: locked.has(key) }]),
    ...withheld.map((key) => [key, { value: null, locked: locked.has(key), redacted: true }]),
  ]);
  return { findings: onceEach(findings), fieldValues, withheld };
}
