import { runInNewContext } from 'node:vm';
import Ajv, { type ErrorObject } from 'ajv/dist/2020.js';
import addFormats, { type FormatName } from 'ajv-formats';
import { isStructure } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import type { JsonObject } from './json';
import { sanitise } from './sanitise';
import { hasDefault, type SchemaReader } from './schema-reader';

export type Problem = { path: string[]; message: string; kind?: 'missing' | 'unexpected' };

/** Stands for a field's value that exists but is not known, and so fits any schema. */
export const WITHHELD = Symbol('withheld');

const FORMATS: FormatName[] = ['date', 'date-time', 'email', 'hostname', 'ipv4', 'ipv6', 'uri', 'uuid'];
const TIME_LIMIT_MS = 2000;

/** Allows for the rounding of a division, which grows with the amount. */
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

function keysIn(values: JsonObject): Set<string> {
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

/** Checks what can be checked of the values, with stock Ajv. */
export function findProblems(reader: SchemaReader, values: JsonObject): Problem[] {
  let patternGaveUp = false;
  const ajv = createAjv((pattern, text) => {
    const matches = reader.matches(pattern, text);
    patternGaveUp ||= matches === undefined;
    return matches === true;
  });
  const withheld = new Set(Object.keys(values).filter((key) => values[key] === WITHHELD));
  let errors: ErrorObject[];
  try {
    const validate = ajv.compile(sanitise(reader, keysIn(values), withheld));
    runInNewContext('validate(values)', { validate, values }, { timeout: TIME_LIMIT_MS });
    errors = validate.errors ?? [];
  } catch (error) {
    // References that multiply run out of time, and a schema nested too deeply runs out of stack.
    if (error instanceof RangeError || Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return [];
    throw error;
  }
  // The reader does not run that pattern again, so it is now left out of the schema.
  if (patternGaveUp) return findProblems(reader, values);
  const problems = errors
    .filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames')
    .map(toProblem)
    .filter(({ kind, path }) => kind !== 'missing' || !hasDefault(reader, [reader.root], path))
    .sort((a, b) => Number(a.kind === 'unexpected') - Number(b.kind === 'unexpected'));
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}
