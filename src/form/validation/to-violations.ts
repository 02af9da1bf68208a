import { parsePointer } from '../../lib/pointer';
import type { Violation } from './violation';

/** Ajv's error, with what our own keywords add. */
export interface AjvError {
  instancePath: string;
  schemaPath?: string;
  keyword: string;
  params: Record<string, unknown>;
  nested?: AjvError[];
  branches?: { at: string; errors: AjvError[] }[];
}

/** Unions within unions can multiply; past this many violations they are reported without their reasons. */
const MAX_DETAILED = 5000;

const asText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function culpritsOf(keyword: string, { i, j, keys }: AjvError['params']): string[] | undefined {
  if (keyword === 'uniqueItems') return [String(Math.max(Number(i), Number(j)))];
  return Array.isArray(keys) && keys.length > 0 ? keys.map(String) : undefined;
}

export function toViolations(allErrors: AjvError[]): Violation[] {
  let count = 0;
  const convert = (errors: AjvError[], prefix: string[]): Violation[] =>
    errors
      .filter((error) => error.keyword !== 'if')
      .map(({ instancePath, keyword, params, branches }) => {
        const path = [...prefix, ...parsePointer(instancePath)];
        const limit = params.limit ?? params.multipleOf;
        const only = Array.isArray(params.allowedValues) && params.allowedValues.length === 1;
        const detailed = ++count < MAX_DETAILED;
        return {
          path,
          keyword: only ? 'const' : keyword,
          key: asText(params.missingProperty ?? params.additionalProperty ?? params.propertyName),
          culprits: culpritsOf(keyword, params),
          limit: typeof limit === 'number' ? limit : undefined,
          detail: only
            ? JSON.stringify(params.allowedValues).slice(1, -1)
            : asText(params.pattern ?? params.format),
          types: keyword === 'type' ? String(params.type).split(',') : undefined,
          branches: detailed
            ? branches?.map(({ at, errors }) => ({ at, violations: convert(errors, path) }))
            : undefined,
        };
      });
  return convert(allErrors, []);
}
