import { createYamlReader, readText } from './files/create-yaml-reader';
import { MAX_DEPTHS, readSource, type Source, type SourceName, type SourceProblem } from './lint/read-source';

export type { Source, SourceName, SourceProblem };
export { readText };

export interface SourceReader {
  read: (text: string) => Promise<Source>;
  stop: () => void;
}

/** Reads a seller's schema or pre-fills in the browser, in a worker. */
export function createSourceReader(name: SourceName): SourceReader {
  const { read, stop } = createYamlReader();
  return { read: async (text) => readSource(name, await read(text, MAX_DEPTHS[name]), text), stop };
}
