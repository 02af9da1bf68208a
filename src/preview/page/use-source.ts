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
  /** Why the file could not be read as text. */
  problem?: SourceProblem;
}

export interface SourceState {
  name: SourceName;
  input: Input;
  /** The parsed input. Undefined if it is blank. */
  source: Source | undefined;
  reading: boolean;
  setText: (text: string) => void;
  setFile: (file: File) => Promise<void>;
}

const DEBOUNCE_MS = 300;

const isBlank = ({ text, fileName }: Input): boolean => fileName === undefined && text.trim() === '';

/** One of the seller's two inputs, parsed in a worker whenever it changes. */
export function useSource(name: SourceName): SourceState {
  const [reader] = useState(() => createSourceReader(name));
  const [input, setInput] = useState<Input>({ text: '' });
  const [parsed, setParsed] = useState<{ input: Input; source?: Source }>({ input });

  useEffect(() => reader.stop, [reader]);
  useEffect(() => {
    const { text, fileName, problem } = input;
    if (problem || isBlank(input)) return setParsed({ input, source: problem && { problem } });
    let isCurrent = true;
    const timer = setTimeout(
      async () => {
        const source = await reader.read(text);
        if (isCurrent) setParsed({ input, source });
      },
      fileName === undefined ? DEBOUNCE_MS : 0,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [input, reader]);

  return {
    name,
    input,
    source: parsed.source,
    reading: parsed.input !== input,
    setText: (text) => setInput({ text }),
    async setFile(file) {
      const decoded = await readText(file);
      setInput(({ text }) => ({ text, fileName: file.name, ...decoded }));
    },
  };
}
