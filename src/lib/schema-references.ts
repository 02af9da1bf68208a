import { isObject, isStructure, type Json, type JsonObject, own } from './json';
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
  if (path !== '' && !URL.canParse(path, base)) return undefined;
  const address = path === '' ? base : new URL(path, base).href;
  try {
    return { address, fragment: decodeURIComponent(rest.join('#')) };
  } catch {
    return { address, fragment: rest.join('#') };
  }
}

function follow(start: Located | undefined, pointer: string): Located | undefined {
  let raw = start?.raw;
  for (const key of parsePointer(pointer)) raw = Array.isArray(raw) ? raw[Number(key)] : own(raw, key);
  return start && (isObject(raw) || typeof raw === 'boolean') ? { raw, at: start.at + pointer } : undefined;
}

/** Finds the target of a `$ref` among the document's own `$id`s, anchors and pointers. Nothing is fetched. */
export function indexReferences(root: Json): (reference: string, from: JsonObject) => Located | undefined {
  const top: Located = { raw: root, at: '' };
  const named = new Map<string, Located>([[DOCUMENT, top]]);
  const bases = new Map<JsonObject, string>();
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
      bases.set(raw, base);
    }
    for (const [key, child] of Object.entries(raw)) {
      if (!isStructure(child) || (!holdsNames && DATA_KEYWORDS.has(key))) continue;
      visit(child, childPointer(at, key), base, !holdsNames && NAME_MAPS.has(key));
    }
  }
  visit(root, '', DOCUMENT, false);

  return (reference, from) => {
    const url = splitUrl(reference, bases.get(from) ?? DOCUMENT);
    if (!url) return undefined;
    const { address, fragment } = url;
    if (fragment !== '' && !fragment.startsWith('/')) return named.get(`${address}#${fragment}`);
    // Generators scatter `$id`s without meaning to move the base, so a local pointer also tries the root.
    return (
      follow(named.get(address), fragment) ?? (reference.startsWith('#') ? follow(top, fragment) : undefined)
    );
  };
}
