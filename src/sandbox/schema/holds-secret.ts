import { entriesOf, type JsonObject, member } from './json';
import { nodesBelow, type SchemaReader } from './schema-reader';

/** Whether the value of a field is, or has anywhere inside it, something marked `x-ui.sensitive`. */
export function holdsSecret(reader: SchemaReader, field: JsonObject[], value: unknown): boolean {
  const pending: [JsonObject[], unknown][] = [[field, value]];
  for (const [nodes, part] of pending) {
    if (nodes.some((node) => member(node['x-ui'], 'sensitive') === true)) return true;
    if (nodes.length === 0) continue;
    const children = Array.isArray(part) ? part.entries() : entriesOf(part);
    for (const [childKey, child] of children) pending.push([nodesBelow(reader, nodes, childKey), child]);
  }
  return false;
}
