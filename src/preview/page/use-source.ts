import { useEffect, useState } from 'react';
import {
  createSourceReader,
  readText,
  type Source,
  type SourceName,
  type SourceProblem,
} from '../../form/source-reader';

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

/** One of the seller's two inputs, parsed off the page's thread whenever it changes. */
export function useSource(name: SourceName): SourceState {
  const [reader] = useState(() => createSourceReader(name));
  const [input, setInput] = useState<Input>({ text: '' });
  const [read, setRead] = useState<{ input: Input; source?: Source }>({ input });

  useEffect(() => reader.stop, [reader]);
  useEffect(() => {
    const { text, fileName, problem } = input;
    if (problem || isBlank(input)) return setRead({ input, source: problem && { problem } });
    let current = true;
    const timer = setTimeout(
      async () => {
        const source = await reader.read(text);
        if (current) setRead({ input, source });
      },
      fileName === undefined ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [input, reader]);

  return {
    name,
    input,
    source: read.source,
    reading: read.input !== input,
    setText: (text) => setInput({ text }),
    async setFile(file) {
      const decoded = await readText(file);
      setInput(({ text }) => ({ text, fileName: file.name, ...decoded }));
    },
  };
}
