import { type Document, isMap, isScalar, isSeq } from 'yaml';
import { isWrapped } from '../platform/prefills';
import { type JsonObject, member } from '../schema/json';
import { fieldNodes, namedTypes, nodesBelow, type SchemaReader, schemaReader } from '../schema/schema-reader';

const TEXT_KEYS = ['short_hash', 'product_name', 'seller_name', 'tier', 'notes'];

/** YAML reads `tag: 1.10` as the number 1.1. Where only text will do, this restores what was written. */
export function keepTextAsWritten(document: Document, plain: unknown): void {
  for (const key of TEXT_KEYS) asText(document.get(key, true));
  const prefills = document.get('field_values');
  if (!isMap(prefills)) return;
  const reader = schemaReader(member(plain, 'input_schema'));
  for (const { key, value } of prefills.items) {
    const nodes = fieldNodes(reader, String(key));
    const wrapped = isWrapped(member(member(plain, 'field_values'), String(key)), nodes);
    followSchema(reader, nodes, wrapped && isMap(value) ? value.get('value', true) : value);
  }
}

function followSchema(reader: SchemaReader, nodes: JsonObject[], written: unknown): void {
  const follow = (key: string | number, part: unknown): void =>
    followSchema(reader, nodesBelow(reader, nodes, key), part);
  if (isMap(written)) for (const { key, value } of written.items) follow(String(key), value);
  if (isSeq(written)) for (const [index, item] of written.items.entries()) follow(index, item);
  const types = namedTypes(nodes);
  if (types.has('string') && !['number', 'integer', 'boolean'].some((type) => types.has(type)))
    asText(written);
}

function asText(node: unknown): void {
  if (isScalar(node) && ['number', 'boolean'].includes(typeof node.value)) node.value = node.source;
}
