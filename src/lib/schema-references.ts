import { attempt } from './attempt';
import { isObject, isStructure, type Json, type JsonObject, own } from './json';
import { cached } from './memoise';
import { childPointer, parsePointer } from './pointer';

export interface Located {
  raw: Json;
  at: string;
}

const DOCUMENT = 'https://schema.invalid/values.schema.json';
const DATA_KEYWORDS = new Set(['default', 'const', 'enum', 'examples', 'x-ui']);
const NAME_MAPS = new Set(['properties', 'patternProperties', '$defs', 'definitions', 'dependentSchemas']);

function splitUrl(reference: string, base: string): { address: string; fragment: string } | undefined {
  const [path = '', ...rest] = reference.split('#');
  const address = path === '' ? base : attempt(() => new URL(path, base).href);
  if (address === undefined) return undefined;
  const fragment = rest.join('#');
  return { address, fragment: attempt(() => decodeURIComponent(fragment)) ?? fragment };
}

function follow(start: Located | undefined, pointer: string): Located | undefined {
  let raw = start?.raw;
  for (const key of parsePointer(pointer)) raw = Array.isArray(raw) ? raw[Number(key)] : own(raw, key);
  return start && (isObject(raw) || typeof raw === 'boolean') ? { raw, at: start.at + pointer } : undefined;
}

export function dynamicAnchorOf(raw: Json): string | undefined {
  const name = own(raw, '$recursiveAnchor') === true ? '' : own(raw, '$dynamicAnchor');
  return typeof name === 'string' ? name : undefined;
}

export interface References {
  /** Finds the target of a `$ref` among the document's own `$id`s, anchors and pointers. Nothing is fetched. */
  find: (reference: string, from: JsonObject) => Located | undefined;
  /** The dynamic anchors of the resource that a subschema is part of. `$recursiveAnchor` has the name `''`. */
  dynamicAnchorsAround: (raw: JsonObject) => ReadonlyMap<string, Located> | undefined;
}

export function indexReferences(root: Json): References {
  const top: Located = { raw: root, at: '' };
  const named = new Map<string, Located>([[DOCUMENT, top]]);
  const bases = new Map<JsonObject, string>();
  const dynamicAnchors = new Map<string, Map<string, Located>>();
  const name = (key: string, located: Located): void => {
    if (!named.has(key)) named.set(key, located);
  };

  function visit(raw: Json | undefined, at: string, outerBase: string, holdsNames: boolean): void {
    if (!isStructure(raw)) return;
    let base = outerBase;
    if (isObject(raw) && !holdsNames) {
      const id = raw.$id ?? raw.id;
      const url = typeof id === 'string' ? splitUrl(id, base) : undefined;
      if (url?.fragment) name(`${url.address}#${url.fragment}`, { raw, at });
      else if (url) {
        base = url.address;
        name(base, { raw, at });
      }
      for (const anchor of [raw.$anchor, raw.$dynamicAnchor]) {
        if (typeof anchor === 'string') name(`${base}#${anchor}`, { raw, at });
      }
      const dynamic = dynamicAnchorOf(raw);
      if (dynamic !== undefined) cached(dynamicAnchors, base, () => new Map()).set(dynamic, { raw, at });
      bases.set(raw, base);
    }
    for (const [key, child] of Object.entries(raw)) {
      if (!isStructure(child) || (!holdsNames && DATA_KEYWORDS.has(key))) continue;
      visit(child, childPointer(at, key), base, !holdsNames && NAME_MAPS.has(key));
    }
  }
  visit(root, '', DOCUMENT, false);

  const find: References['find'] = (reference, from) => {
    const url = splitUrl(reference, bases.get(from) ?? DOCUMENT);
    if (!url) return undefined;
    const { address, fragment } = url;
    if (fragment !== '' && !fragment.startsWith('/')) return named.get(`${address}#${fragment}`);
    // Generators scatter `$id`s without meaning to move the base, so a local pointer also tries the root.
    return (
      follow(named.get(address), fragment) ?? (reference.startsWith('#') ? follow(top, fragment) : undefined)
    );
  };
  return { find, dynamicAnchorsAround: (raw) => dynamicAnchors.get(bases.get(raw) ?? DOCUMENT) };
}
