import { createWorkerClient } from '../../lib/worker';
import { MAX_BYTES } from '../schema/limits';
import type { ParseRequest, ParseResult } from './parse-yaml';

export interface YamlReader {
  read: (text: string, options?: Omit<ParseRequest, 'text'>) => Promise<ParseResult>;
  stop: () => void;
}

const TIMEOUT_MS = 10_000;

/** Parses YAML or JSON in a worker, so the parser loads on first use and cannot block the page. */
export function createYamlReader(): YamlReader {
  const client = createWorkerClient<ParseRequest, ParseResult>(
    () => new Worker(new URL('./yaml.worker.ts', import.meta.url), { type: 'module' }),
  );
  return {
    async read(text, options) {
      if (text.length > MAX_BYTES) return { problem: { kind: 'too-large' } };
      const result = await client.ask(() => ({ text, ...options }), TIMEOUT_MS);
      if ('reply' in result) return result.reply;
      return { problem: { kind: result.failure === 'timeout' ? 'too-slow' : 'unavailable' } };
    },
    stop: client.stop,
  };
}
