import { createYamlReader } from './files/create-yaml-reader';
import { bytesOf, type Decoded, decodeText } from './files/decode-text';
import {
  PARSE_OPTIONS,
  readSource,
  type Source,
  type SourceName,
  type SourceProblem,
} from './lint/read-source';

export type { Source, SourceName, SourceProblem };

export interface SourceReader {
  read: (text: string) => Promise<Source>;
  stop: () => void;
}

/** Parses a seller's schema or pre-fills in the browser, in a worker. */
export function createSourceReader(name: SourceName): SourceReader {
  const { read, stop } = createYamlReader();
  return { read: async (text) => readSource(name, await read(text, PARSE_OPTIONS[name]), text), stop };
}

export async function readText(file: Blob): Promise<Decoded> {
  const bytes = await bytesOf(file);
  return bytes ? decodeText(bytes) : { problem: { kind: 'unavailable' } };
}
