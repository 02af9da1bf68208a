import { isObject } from '../../lib/json';
import { entriesOf, itemsOf, type JsonObject, member } from './json';

/** The target of a node's reference, or undefined when it is not in the document. Nothing is fetched. */
export type RefResolver = (node: JsonObject) => unknown;

const ROOT_URI = 'schema://root/';
const DATA_KEYWORDS = new Set(['const', 'enum', 'default', 'examples']);
const MAP_KEYWORDS = new Set(['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions']);

export function referenceOf(node: JsonObject): string | undefined {
  const reference = node.$ref ?? node.$dynamicRef ?? node.$recursiveRef;
  return typeof reference === 'string' ? reference : undefined;
}

export function refResolver(root: unknown): RefResolver {
  const { bases, named } = indexDocument(root);
  const targets = new Map<JsonObject, unknown>();

  const find = (reference: string, base: string): unknown => {
    const uri = absolute(reference, base);
    if (uri === undefined || named.has(uri)) return uri && named.get(uri);
    const [document = '', pointer = ''] = uri.split('#');
    return pointer.startsWith('/') ? follow(named.get(document), pointer) : undefined;
  };

  return (node) => {
    if (!targets.has(node)) {
      const reference = referenceOf(node) ?? '';
      // Generated schemas often put an $id on every node and still point from the root.
      targets.set(node, find(reference, bases.get(node) ?? ROOT_URI) ?? find(reference, ROOT_URI));
    }
    return targets.get(node);
  };
}

function indexDocument(root: unknown): { bases: Map<JsonObject, string>; named: Map<string, unknown> } {
  const bases = new Map<JsonObject, string>();
  const named = new Map<string, unknown>([[ROOT_URI, root]]);
  const pending: [unknown, string][] = [[root, ROOT_URI]];
  for (const [node, outerBase] of pending) {
    if (!isObject(node) || bases.has(node)) continue;
    const id = node.$id ?? node.id;
    const uri = typeof id === 'string' ? absolute(id, outerBase) : undefined;
    if (uri && !named.has(uri)) named.set(uri, node);
    const base = uri && !uri.includes('#') ? uri : outerBase;
    const anchor = node.$anchor ?? node.$dynamicAnchor;
    if (typeof anchor === 'string') named.set(`${base}#${anchor}`, node);
    bases.set(node, base);
    for (const child of subschemasOf(node)) pending.push([child, base]);
  }
  return { bases, named };
}

function subschemasOf(node: JsonObject): unknown[] {
  return Object.entries(node).flatMap(([keyword, value]) => {
    if (DATA_KEYWORDS.has(keyword)) return [];
    if (MAP_KEYWORDS.has(keyword)) return entriesOf(value).map(([, child]) => child);
    return isObject(value) ? [value] : itemsOf(value);
  });
}

function absolute(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : undefined;
}

function follow(document: unknown, pointer: string): unknown {
  try {
    const keys = decodeURIComponent(pointer).split('/').slice(1);
    return keys.reduce(
      (node, key) => member(node, key.replaceAll('~1', '/').replaceAll('~0', '~')),
      document,
    );
  } catch {
    return undefined;
  }
}
