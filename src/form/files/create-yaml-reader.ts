import { createWorkerClient } from '../../lib/create-worker-client';
import { MAX_BYTES } from '../schema/limits';
import { decodeText } from './decode-text';
import type { ParseRequest } from './parse-request';
import type { ParseResult } from './parsed-values';

export interface YamlReader {
  read: (source: string | Blob, maxDepth?: number) => Promise<ParseResult>;
  stop: () => void;
}

const LIMIT_MS = 10_000;

/** Reads YAML or JSON in a worker, so the parser loads on first use and no text can hold up the page. */
export function createYamlReader(): YamlReader {
  const client = createWorkerClient<ParseRequest, ParseResult>(
    () => new Worker(new URL('./yaml.worker.ts', import.meta.url), { type: 'module' }),
  );

  async function read(source: string | Blob, maxDepth?: number): Promise<ParseResult> {
    if ((typeof source === 'string' ? source.length : source.size) > MAX_BYTES)
      return { problem: { kind: 'too-large' } };
    if (typeof source !== 'string') {
      const bytes = await source.arrayBuffer().catch(() => undefined);
      if (!bytes) return { problem: { kind: 'unavailable' } };
      const decoded = decodeText(new Uint8Array(bytes));
      return 'problem' in decoded ? decoded : read(decoded.text, maxDepth);
    }
    const result = await client.ask(() => ({ text: source, maxDepth }), LIMIT_MS);
    if ('reply' in result) return result.reply;
    return { problem: { kind: result.failure === 'timeout' ? 'too-slow' : 'unavailable' } };
  }

  return { read, stop: client.stop };
}
