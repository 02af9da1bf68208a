import { parsePointer } from '../../lib/pointer';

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
  values: unknown;
  /** Leave out the checks that can run away: backtracking patterns and formats. */
  cautious: boolean;
}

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
