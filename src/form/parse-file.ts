import { decodeText } from './files/decode-text';
import { parseYaml } from './files/parse-yaml';
import { MAX_DEPTHS, readSource, type Source, type SourceName } from './lint/read-source';

export { MAX_BYTES } from './schema/limits';
export type { SourceName };

/** Reads a seller's schema or pre-fills on this thread. A page uses `createSourceReader`. */
export function parseSource(name: SourceName, bytes: Uint8Array): Source {
  const decoded = decodeText(bytes);
  if ('problem' in decoded) return decoded;
  return readSource(name, parseYaml(decoded.text, MAX_DEPTHS[name]), decoded.text);
}
