import { createWorkerClient } from '../../lib/create-worker-client';
import { MAX_BYTES } from '../schema/limits';
import { decodeText } from './decode-text';
import type { ParseRequest, ParseResult } from './parsed-values';

export interface YamlReader {
  read: (source: string | Blob, maxDepth?: number) => Promise<ParseResult>;
  stop: () => void;
}

const LIMIT_MS = 10_000;

export async function readText(file: Blob): Promise<ReturnType<typeof decodeText>> {
  const bytes = await file
    .slice(0, MAX_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  return bytes ? decodeText(new Uint8Array(bytes)) : { problem: { kind: 'unavailable' } };
}

/** Reads YAML or JSON in a worker, so the parser loads on first use and no text can hold up the page. */
export function createYamlReader(): YamlReader {
  const client = createWorkerClient<ParseRequest, ParseResult>(
    () => new Worker(new URL('./yaml.worker.ts', import.meta.url), { type: 'module' }),
  );

  async function read(source: string | Blob, maxDepth?: number): Promise<ParseResult> {
    if (typeof source !== 'string') {
      const decoded = await readText(source);
      return 'problem' in decoded ? decoded : read(decoded.text, maxDepth);
    }
    if (source.length > MAX_BYTES) return { problem: { kind: 'too-large' } };
    const result = await client.ask(() => ({ text: source, maxDepth }), LIMIT_MS);
    if ('reply' in result) return result.reply;
    return { problem: { kind: result.failure === 'timeout' ? 'too-slow' : 'unavailable' } };
  }

  return { read, stop: client.stop };
}
