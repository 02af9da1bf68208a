import { useEffect, useState } from 'react';
import { createYamlReader } from '../../form/files/create-yaml-reader';
import { decodeText } from '../../form/files/decode-text';
import { MAX_BYTES } from '../../form/schema/limits';
import {
  MAX_DEPTHS,
  readSource,
  type Source,
  type SourceName,
  type SourceProblem,
} from '../input/read-source';

interface Input {
  text: string;
  fileName?: string;
  /** Why the file gave no text. */
  problem?: SourceProblem;
}

export interface SourceState {
  name: SourceName;
  input: Input;
  /** What the input comes to, once it is read. Nothing for a blank one. */
  source: Source | undefined;
  reading: boolean;
  setText: (text: string) => void;
  setFile: (file: File) => Promise<void>;
}

const TYPING_PAUSE_MS = 300;

const isBlank = ({ text, fileName }: Input): boolean => fileName === undefined && text.trim() === '';

async function textOf(file: File): Promise<{ text: string } | { problem: SourceProblem }> {
  const bytes = await file
    .slice(0, MAX_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  return bytes ? decodeText(new Uint8Array(bytes)) : { problem: { kind: 'unavailable' } };
}

/** One of the seller's two inputs, parsed off the page's thread whenever it changes. */
export function useSource(name: SourceName): SourceState {
  const [reader] = useState(createYamlReader);
  const [input, setInput] = useState<Input>({ text: '' });
  const [read, setRead] = useState<{ input: Input; source?: Source }>({ input });

  useEffect(() => reader.stop, [reader]);
  useEffect(() => {
    const { text, fileName, problem } = input;
    if (problem || isBlank(input)) return setRead({ input, source: problem && { problem } });
    let current = true;
    const timer = setTimeout(
      async () => {
        const parsed = await reader.read(text, MAX_DEPTHS[name]);
        if (current) setRead({ input, source: readSource(name, parsed, text) });
      },
      fileName === undefined ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [input, name, reader]);

  return {
    name,
    input,
    source: read.source,
    reading: read.input !== input,
    setText: (text) => setInput({ text }),
    async setFile(file) {
      const decoded = await textOf(file);
      setInput(({ text }) => ({ text, fileName: file.name, ...decoded }));
    },
  };
}
