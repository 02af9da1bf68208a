import { isObject, type JsonObject, keysOf, own, sameJson, valueAt } from '../../lib/json';
import { parsePointer } from '../../lib/pointer';
import { sentRows } from '../model/assemble';
import type { Form } from '../model/create-form';
import { type Difference, differencesOf } from '../model/differences';
import type { Edit } from '../model/edit';
import { type Field, isContainer } from '../model/field';
import { fieldAtPath, positionOf } from '../model/find-field';
import { fallbackOf } from '../model/initial-field';
import { payloadOf } from '../model/payload-of';
import { secretsToRetype, withPlaceholders } from './ask-for-secrets';
import { type FileComments, writeFileComments } from './file-comments';
import { keepSecrets, secretPaths, secretPathsOf } from './keep-secrets';
import { ambiguousBranches } from './switch-branch';
import { toYaml } from './to-yaml';
import {
  fromLeaves,
  isInside,
  type Keys,
  type Leaf,
  overlaps,
  pathToList,
  startsWith,
  withoutPaths,
} from './value-paths';

/** A Helm values file. */
export interface ValuesDocument {
  values: JsonObject;
  comments: FileComments;
}

const unique = (paths: Keys[]): Keys[] => [
  ...new Map(paths.map((path) => [JSON.stringify(path), path])).values(),
];

/** The starting values, and the changed default lists of sections that were not in use, whose secrets an import keeps. */
function offeredValues({ value }: Field, differences: readonly Difference[]): JsonObject {
  const values = isObject(value) ? value : {};
  const lists = differences.flatMap(({ path, before }): Leaf[] =>
    Array.isArray(before) && valueAt(values, path) === undefined ? [[path, before]] : [],
  );
  return fromLeaves(lists, values);
}

/** Whether a second order would have the same value at `path`, given the file without its secrets. */
function followsFromOffer(offer: JsonObject, root: Field, path: Keys): boolean {
  const [before, after] = [offer, root.value ?? {}].map((values) => valueAt(values, path));
  const { field, rest } = fieldAtPath(root, path);
  if (!Array.isArray(after) || rest.length > 0) return after !== undefined && sameJson(before, after);
  if (field.redacted) return false;
  const written = withoutPaths(after, secretPathsOf(field));
  return sameJson(keepSecrets(written, before, secretPaths(before, field), field), after);
}

/** The object around a removal, if it was removed whole and is not sent. A `null` for each key would leave `{}`. */
function pathToRemoved(root: Field, payload: JsonObject, path: Keys): Keys {
  const depth = path.findIndex((_key, index) => {
    const above = path.slice(0, index + 1);
    if (valueAt(payload, above) !== undefined) return false;
    const { field, rest } = fieldAtPath(root, above);
    return rest.length === 0 && (field.kind === 'yaml' || field.initialValue === undefined);
  });
  return depth < 0 ? path : path.slice(0, depth + 1);
}

/** The defaults that the customer removed from the rows of a list. `null` cannot say so there: Helm would keep it. */
function erasedInRows(field: Field, path: Keys, isInList: boolean): Keys[] {
  if (!isContainer(field) || !field.edit || field.value === undefined || field.secret) return [];
  const isList = field.kind === 'list';
  const children = isList ? sentRows(field.children()) : field.children();
  const withDefault = [
    ...keysOf(field.default),
    ...children
      .filter((child) => fallbackOf(child) !== undefined && !child.edit?.retype)
      .map(({ name }) => name),
  ];
  const erased = isInList && !isList ? withDefault.filter((key) => own(field.value, key) === undefined) : [];
  return [
    ...erased.map((key) => [...path, key]),
    ...children.flatMap((child, index) =>
      erasedInRows(child, [...path, isList ? String(index) : child.name], isInList || isList),
    ),
  ];
}

/** The customer's changes or the whole payload, with `null` for each removal and without secrets. */
export function valuesDocument(
  form: Form,
  edits: Edit | undefined,
  scope: 'changes' | 'all',
): ValuesDocument {
  const [starting, root] = [form.starting(), form.resolve(edits)];
  const payload = payloadOf(form, edits);
  const differences = differencesOf(form, edits);
  const offer = offeredValues(starting, differences);
  const isChanged = (path: Keys): boolean => differences.some((each) => overlaps(each.path, path));
  const isOwn = (path: Keys): boolean => isChanged(path) && !followsFromOffer(offer, root, path);

  const sent = secretPaths(payload, positionOf(root));
  const lost = secretsToRetype(root);
  const inOffer = secretPaths(offer, positionOf(starting));
  const redacted = [...form.prefills.redacted].map(parsePointer);
  const entered = unique([...sent.filter((path) => isOwn(pathToList(payload, path))), ...lost]);
  const replaced = unique([...inOffer, ...redacted].map((path) => pathToList(offer, path))).filter(
    (path) => isOwn(path) && !isInside(path, entered),
  );
  const offered = sent.filter((path) => (scope === 'all' || isChanged(path)) && !isInside(path, entered));

  const leaves = differences
    .filter(({ after }) => scope === 'changes' || after === undefined)
    .map(({ path, after }): Leaf => {
      // The keys of a secret map are secret too, so only the map is named.
      const secret = inOffer.find((each) => startsWith(path, each));
      if (secret) return [secret, valueAt(root.value ?? {}, secret) ?? null];
      return after === undefined ? [pathToRemoved(root, payload, path), null] : [path, after];
    });
  const values = withoutPaths(fromLeaves(leaves, scope === 'all' ? payload : {}), [
    ...sent,
    ...lost,
    ...secretPathsOf(root),
  ]);
  const leftEmpty = unique(erasedInRows(root, [], false));
  const written = isObject(values) ? values : {};
  const branches = ambiguousBranches(starting, root, payload, withPlaceholders(written, entered));
  return { values: written, comments: { entered, replaced, offered, leftEmpty, branches } };
}

/** The document as YAML. `secretsNote` goes above the comments that name secrets. */
export function documentText({ values, comments }: ValuesDocument, secretsNote: string): string {
  const lines = [
    ...(comments.entered.length + comments.offered.length > 0 ? [`# ${secretsNote}`] : []),
    ...writeFileComments(comments),
    ...(Object.keys(values).length > 0 ? [toYaml(values)] : []),
  ];
  return lines.map((line) => `${line}\n`).join('');
}
