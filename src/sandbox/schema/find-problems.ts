import { isObject } from '../../lib/json';
import { checkOwnKeywords } from './check-own-keywords';
import { entriesOf, itemsOf, type JsonObject, member } from './json';
import { referenceOf } from './ref-resolver';
import { itemSchema, memberSchemas, nodesBelow, type SchemaReader, withBranches } from './schema-reader';

export type Problem = { path: string[]; message: string; kind?: 'missing' | 'unexpected' };

/** Stands for a value that exists but is not known, and so fits any schema. */
export const WITHHELD = Symbol('withheld');

/** `unsure` is a check that could not be run. It never rejects, not even under `not`, `if` or `oneOf`. */
type Finding = Problem | 'unsure';
type Run = { reader: SchemaReader; stepsLeft: number };
/** `via` holds the schemas already entered for this value, outermost first. */
type Place = { run: Run; value: unknown; path: string[]; via: JsonObject[]; inCondition?: boolean };

const MAX_STEPS = 200_000;
const MAX_NESTING = 100;

/**
 * Checks what can be checked of a value. Validators refuse a whole schema over one remote reference or
 * foreign pattern, so the walk is ours and only the leaf keywords are a library's.
 */
export function findProblems(reader: SchemaReader, value: unknown): Problem[] {
  const findings = check(reader.root, { run: { reader, stepsLeft: MAX_STEPS }, value, path: [], via: [] });
  const problems = findings.filter((finding) => finding !== 'unsure');
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

const fails = (findings: Finding[]): boolean => findings.some((finding) => finding !== 'unsure');
const problem = ({ path }: Place, message: string): Finding[] => [{ path, message }];

function check(node: unknown, outer: Place): Finding[] {
  const { run, value, path, via } = outer;
  if (node === false) return [{ path, message: 'Is not expected here.', kind: 'unexpected' }];
  if (!isObject(node) || (value === null && node.nullable === true)) return [];
  const tooFar = run.stepsLeft-- <= 0 || Math.max(path.length, via.length) > MAX_NESTING;
  if (tooFar || value === WITHHELD || via.includes(node)) return ['unsure'];
  const place = { ...outer, via: [...via, node] };
  const findings = [
    ...checkOwnKeywords(node, value).flatMap((message) => problem(place, message)),
    ...checkPattern(node, place),
    ...checkReference(node, place),
    ...itemsOf(node.allOf).flatMap((branch) => check(branch, place)),
    ...checkChoice(itemsOf(node.anyOf), place, Number.POSITIVE_INFINITY),
    ...checkChoice(itemsOf(node.oneOf), place, 1),
    ...checkNot(node, place),
    ...checkCondition(node, place),
    ...(isObject(value) ? checkMembers(node, value, place) : []),
    ...(Array.isArray(value) ? checkItems(node, value, place) : []),
  ];
  return [...new Set(findings)];
}

function checkPattern({ pattern }: JsonObject, place: Place): Finding[] {
  if (typeof pattern !== 'string' || typeof place.value !== 'string') return [];
  const matches = place.run.reader.matches(pattern, place.value);
  if (matches === undefined) return ['unsure'];
  return matches ? [] : problem(place, `Must match the pattern ${pattern}`);
}

function checkReference(node: JsonObject, place: Place): Finding[] {
  if (referenceOf(node) === undefined) return [];
  const target = place.run.reader.resolve(node);
  return target === undefined ? ['unsure'] : check(target, place);
}

function checkChoice(branches: unknown[], place: Place, mostMatches: number): Finding[] {
  if (branches.length === 0) return [];
  const results = branches.map((branch) => check(branch, place));
  const matches = results.filter((findings) => findings.length === 0).length;
  if (matches > mostMatches) return problem(place, 'Must fit only one of the alternatives.');
  if (matches > 0) return [];
  return results.every(fails) ? problem(place, 'Must fit one of the alternatives.') : ['unsure'];
}

function checkNot(node: JsonObject, place: Place): Finding[] {
  if (!isObject(node.not) && node.not !== true) return [];
  const findings = check(node.not, { ...place, inCondition: true });
  if (findings.length === 0) return problem(place, 'Is not allowed.');
  return fails(findings) ? [] : ['unsure'];
}

function checkCondition(node: JsonObject, place: Place): Finding[] {
  if (node.if === undefined) return [];
  const findings = check(node.if, { ...place, inCondition: true });
  if (findings.length === 0) return check(node.then, place);
  return fails(findings) ? check(node.else, place) : ['unsure'];
}

function inside(place: Place, key: string, value: unknown): Place {
  return { ...place, value, path: [...place.path, key], via: [] };
}

function checkMembers(node: JsonObject, object: JsonObject, place: Place): Finding[] {
  const dependents = [node.dependencies, node.dependentRequired, node.dependentSchemas]
    .flatMap(entriesOf)
    .filter(([key]) => Object.hasOwn(object, key))
    .map(([, dependent]) => dependent);
  const missing = [node.required, ...dependents]
    .flatMap(itemsOf)
    .filter((key): key is string => typeof key === 'string' && member(object, key) === undefined);
  return [
    ...missing.map((key) => reportMissing(key, place)),
    ...dependents.flatMap((dependent) => check(dependent, place)),
    ...Object.entries(object).flatMap(([key, value]) => [
      ...check(node.propertyNames, inside(place, key, key)),
      ...memberSchemas(place.run.reader, node, key).flatMap((each) => check(each, inside(place, key, value))),
    ]),
  ];
}

/** A package applies its own default, even one that could only be exported as source text. */
function reportMissing(key: string, { run: { reader }, via, path, inCondition }: Place): Finding {
  const nodes = inCondition ? [] : nodesBelow(reader, withBranches(reader, via), key);
  if (nodes.some((node) => 'default' in node)) return 'unsure';
  return { path: [...path, key], message: 'Is required.', kind: 'missing' };
}

function checkItems(node: JsonObject, items: unknown[], place: Place): Finding[] {
  const checkItem = (schema: unknown, index: number): Finding[] =>
    check(schema, inside(place, String(index), items[index]));
  const findings = items.flatMap((_, index) => checkItem(itemSchema(node, index), index));
  const needsOne = isObject(node.contains) && node.minContains !== 0;
  const lacksOne = needsOne && items.every((_, index) => fails(checkItem(node.contains, index)));
  return lacksOne ? [...findings, ...problem(place, 'Lacks a required entry.')] : findings;
}
