import { runInNewContext } from 'node:vm';
import Ajv, { type ErrorObject } from 'ajv/dist/2020.js';
import addFormats, { type FormatName } from 'ajv-formats';
import { isStructure } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import type { JsonObject } from './json';
import { sanitise } from './sanitise';
import { hasDefault, type SchemaReader } from './schema-reader';

export type Problem = { path: string[]; message: string; kind?: 'missing' | 'unexpected' };

/** A placeholder for a value that exists but is unknown. It passes any schema. */
export const WITHHELD = Symbol('withheld');

const FORMATS: FormatName[] = ['date', 'date-time', 'email', 'hostname', 'ipv4', 'ipv6', 'uri', 'uuid'];
const TIMEOUT_MS = 2000;

/** Tolerates floating-point error, which grows with the quotient. */
function isMultiple(step: number, amount: number): boolean {
  const times = amount / step;
  return !(Math.abs(times - Math.round(times)) > Math.abs(times) * 4 * Number.EPSILON);
}

function createAjv(test: (pattern: string, text: string) => boolean): Ajv {
  const regExp = (pattern: string) => ({
    test: (text: string) => test(pattern, text),
    toString: () => pattern,
  });
  const ajv = new Ajv({
    ...{ allErrors: true, verbose: true, ownProperties: true, inlineRefs: false },
    ...{ strict: false, meta: false, validateSchema: false, logger: false },
    code: { optimize: false, regExp: Object.assign(regExp, { code: 'regExp' }) },
  });
  const error = { message: ({ schema }: { schema: unknown }) => `must be a multiple of ${schema}` };
  ajv.removeKeyword('multipleOf');
  ajv.addKeyword({ keyword: 'multipleOf', type: 'number', validate: isMultiple, errors: false, error });
  return addFormats(ajv, { mode: 'fast', formats: FORMATS });
}

function allKeys(values: JsonObject): Set<string> {
  const structures: object[] = [values];
  for (const structure of structures)
    for (const child of Object.values(structure)) if (isStructure(child)) structures.push(child);
  return new Set(structures.flatMap(Object.keys));
}

/** Ajv's messages quote the schema and never the value, which may be a secret. */
function toProblem({ instancePath, keyword, params, propertyName, ...error }: ErrorObject): Problem {
  const path = parsePointer(instancePath).concat(
    params.missingProperty ?? params.additionalProperty ?? propertyName ?? [],
  );
  if (keyword === 'required') return { path, message: 'Is required.', kind: 'missing' };
  if (keyword === 'additionalProperties' || keyword === 'false schema')
    return { path, message: 'Is not expected here.', kind: 'unexpected' };
  const text = String(Object(error.parentSchema).message ?? error.message).replace('NOT', 'not');
  return { path, message: `${text.charAt(0).toUpperCase()}${text.slice(1)}.` };
}

/** Validates the values with stock Ajv, skipping the checks that it cannot run. */
export function findProblems(reader: SchemaReader, values: JsonObject): Problem[] {
  let hasPatternFailed = false;
  const ajv = createAjv((pattern, text) => {
    const matches = reader.matches(pattern, text);
    hasPatternFailed ||= matches === undefined;
    return matches === true;
  });
  const withheld = new Set(Object.keys(values).filter((key) => values[key] === WITHHELD));
  let errors: ErrorObject[];
  try {
    const validate = ajv.compile(sanitise(reader, allKeys(values), withheld));
    runInNewContext('validate(values)', { validate, values }, { timeout: TIMEOUT_MS });
    errors = validate.errors ?? [];
  } catch (error) {
    // References that expand exponentially time out, and a deeply nested schema overflows the stack.
    if (error instanceof RangeError || Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return [];
    throw error;
  }
  // Retry: the reader has disabled that pattern, so `sanitise` now leaves it out.
  if (hasPatternFailed) return findProblems(reader, values);
  const problems = errors
    .filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames')
    .map(toProblem)
    .filter(({ kind, path }) => kind !== 'missing' || !hasDefault(reader, [reader.root], path))
    .sort((a, b) => Number(a.kind === 'unexpected') - Number(b.kind === 'unexpected'));
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}
