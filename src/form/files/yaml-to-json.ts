import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { isObject, type Json, type JsonObject, mergeOver, setOwn } from '../../lib/json';
import { childPointer } from '../../lib/pointer';
import type { FileProblem } from '../model/problem';
import { MAX_BYTES } from '../schema/limits';

/** How many values aliases may add. */
const MAX_ALIASED = 100_000;

export class YamlError extends Error {
  kind: FileProblem['kind'];
  offset: number;

  constructor(kind: FileProblem['kind'], node: Node) {
    super(kind);
    this.kind = kind;
    this.offset = node.range?.[0] ?? 0;
  }
}

/** Unquoted text that some version of YAML may read as a number or a boolean. */
const MAYBE_NOT_TEXT = /^(yes|no|on|off|y|n|true|false|[+-]?\.?\d[\w.+-]*|[+-]?\.(inf|nan))$/i;

function scalarValue({ value, source = '' }: Scalar): Json {
  if (typeof value === 'number') return Number.isFinite(value) ? value : source;
  return value === null || typeof value === 'string' || typeof value === 'boolean' ? value : source;
}

/** Expands aliases and merges the documents; later ones win. Throws a `YamlError` at the first error or limit. */
export function yamlToJson(
  documents: Document[],
  maxDepth: number,
  onEntry: (pointer: string, start: Node, value: unknown) => void,
): { value: Json | undefined; unquoted: Map<string, string> } {
  const unquoted = new Map<string, string>();
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  let aliasedValues = 0;
  let aliasedText = 0;

  function readMap(node: YAMLMap, pointer: string, depth: number, alias: Node | undefined): JsonObject {
    const object: JsonObject = {};
    const seenKeys = new Set<string>();
    for (const { key: keyNode, value } of node.items) {
      const key = isAlias(keyNode) ? anchors.get(keyNode.source) : keyNode;
      if (!isScalar(key)) throw new YamlError('syntax', isNode(keyNode) ? keyNode : node);
      if (key.anchor && !alias) anchors.set(key.anchor, key);
      if (key.source === '<<' && key.type === 'PLAIN') {
        for (const source of isSeq(value) ? value.items : [value])
          merge(object, source, pointer, depth, alias, key);
        continue;
      }
      const name = key.source ?? String(key.value);
      if (seenKeys.has(name)) throw new YamlError('duplicate-key', key);
      seenKeys.add(name);
      onEntry(childPointer(pointer, name), key, value);
      setOwn(object, name, read(value, childPointer(pointer, name), depth + 1, alias));
    }
    return object;
  }

  /** The `<<` merge key. Explicit keys win, whether they come before or after it. */
  function merge(
    object: JsonObject,
    source: unknown,
    pointer: string,
    depth: number,
    alias: Node | undefined,
    key: Node,
  ): void {
    const temporaryPointer = `${pointer}/~merge${depth}`;
    const merged = read(source, temporaryPointer, depth + 1, alias);
    if (!isObject(merged)) throw new YamlError('syntax', key);
    for (const [name, entry] of Object.entries(merged)) {
      if (Object.hasOwn(object, name)) continue;
      setOwn(object, name, entry);
      moveUnquoted(entry, childPointer(temporaryPointer, name), childPointer(pointer, name));
    }
  }

  function moveUnquoted(value: Json, from: string, to: string): void {
    const text = unquoted.get(from);
    if (text === undefined) unquoted.delete(to);
    else unquoted.set(to, text);
    if (typeof value !== 'object' || value === null) return;
    for (const [key, child] of Object.entries(value))
      moveUnquoted(child, childPointer(from, key), childPointer(to, key));
  }

  function read(node: unknown, pointer: string, depth: number, alias: Node | undefined): Json {
    if (isAlias(node)) {
      if (!targets.has(node)) targets.set(node, anchors.get(node.source));
      if (!targets.get(node)) throw new YamlError('unknown-alias', node);
      return read(targets.get(node), pointer, depth, alias ?? node);
    }
    if (!isScalar(node) && !isMap(node) && !isSeq(node)) return null;
    if (node.anchor && !alias) anchors.set(node.anchor, node);
    if (alias) aliasedText += isScalar(node) ? (node.source?.length ?? 0) : 0;
    if (alias && (++aliasedValues > MAX_ALIASED || aliasedText > MAX_BYTES))
      throw new YamlError('aliases', alias);
    if (isScalar(node)) {
      const { type, tag, source = '' } = node;
      if (type === 'PLAIN' && !tag?.endsWith(':str') && MAYBE_NOT_TEXT.test(source))
        unquoted.set(pointer, source);
      else unquoted.delete(pointer);
      return scalarValue(node);
    }
    if (depth >= maxDepth) throw new YamlError(alias ? 'aliases' : 'too-deep', alias ?? node);
    if (isMap(node)) return readMap(node, pointer, depth, alias);
    return node.items.map((item, index) => {
      if (isNode(item)) onEntry(childPointer(pointer, index), item, item);
      return read(item, childPointer(pointer, index), depth + 1, alias);
    });
  }

  const values = documents.map(({ contents }) => read(contents, '', 0, undefined));
  return { value: values.reduce<Json | undefined>(mergeOver, undefined), unquoted };
}
