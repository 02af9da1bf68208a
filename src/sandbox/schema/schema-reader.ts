import { isObject, type Json } from '../../lib/json';
import { indexReferences } from '../../lib/schema-references';
import { entriesOf, itemsOf, type JsonObject, member } from './json';
import { type PatternMatcher, patternMatcher } from './pattern-matcher';

/** A seller's schema, in any dialect, with its reference resolver and pattern matcher. */
export type SchemaReader = { root: unknown; resolve: (node: JsonObject) => unknown; matches: PatternMatcher };

export function schemaReader(root: unknown): SchemaReader {
  const { find } = indexReferences(root as Json);
  const resolve = (node: JsonObject): unknown => {
    const reference = node.$ref ?? node.$dynamicRef ?? node.$recursiveRef;
    return typeof reference === 'string' ? find(reference, node as Record<string, Json>)?.raw : undefined;
  };
  return { root, resolve, matches: patternMatcher() };
}

/** Every node that may describe the same value as these, whichever branch is taken. */
export function withBranches(reader: SchemaReader, schemas: unknown[]): JsonObject[] {
  const found = new Set(schemas.filter(isObject));
  for (const node of found) {
    const branches = [
      reader.resolve(node),
      ...[node.allOf, node.anyOf, node.oneOf].flatMap(itemsOf),
      ...[node.dependentSchemas, node.dependencies].flatMap(entriesOf).map(([, branch]) => branch),
      node.then,
      node.else,
    ];
    for (const branch of branches) if (isObject(branch)) found.add(branch);
  }
  return [...found];
}

/** Every node that may describe a member (by name) or an item (by index) of what `nodes` describe. */
function childNodes(reader: SchemaReader, nodes: JsonObject[], key: string | number): JsonObject[] {
  const below = nodes.flatMap((node) =>
    typeof key === 'number' ? [itemSchema(node, key)] : memberSchemas(reader, node, key),
  );
  return withBranches(reader, below);
}

function itemSchema(node: JsonObject, index: number): unknown {
  if (Array.isArray(node.items)) return node.items[index] ?? node.additionalItems;
  return itemsOf(node.prefixItems)[index] ?? node.items;
}

function memberSchemas(reader: SchemaReader, node: JsonObject, key: string): unknown[] {
  const named = member(node.properties, key);
  const schemas: unknown[] = named === undefined ? [] : [named];
  for (const [pattern, schema] of entriesOf(node.patternProperties)) {
    const matches = reader.matches(pattern, key);
    if (matches !== false) schemas.push(matches ? schema : true);
  }
  return schemas.length > 0 ? schemas : [node.additionalProperties];
}

export function fieldNodes(reader: SchemaReader, key: string): JsonObject[] {
  return childNodes(reader, withBranches(reader, [reader.root]), key);
}

/** The types that any of these nodes name. Empty when none does. */
export function namedTypes(nodes: JsonObject[]): Set<unknown> {
  return new Set(nodes.flatMap((node) => node.type ?? []));
}

/** A package applies its own default, even one that could only be exported as source text. */
export function hasDefault(reader: SchemaReader, schemas: unknown[], path: string[]): boolean {
  const step = (nodes: JsonObject[], key: string): JsonObject[] =>
    [key, ...(/^\d+$/.test(key) ? [Number(key)] : [])].flatMap((each) => childNodes(reader, nodes, each));
  return path.reduce(step, withBranches(reader, schemas)).some((node) => 'default' in node);
}

/** Whether the value of a field is, or has anywhere inside it, something marked `x-ui.sensitive`. */
export function containsSecret(reader: SchemaReader, field: JsonObject[], value: unknown): boolean {
  const pending: [JsonObject[], unknown][] = [[field, value]];
  for (const [nodes, part] of pending) {
    if (nodes.some((node) => member(node['x-ui'], 'sensitive') === true)) return true;
    if (nodes.length === 0) continue;
    const children = Array.isArray(part) ? part.entries() : entriesOf(part);
    for (const [childKey, child] of children) pending.push([childNodes(reader, nodes, childKey), child]);
  }
  return false;
}
