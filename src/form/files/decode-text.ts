import { encodingOf } from '../../lib/decode-text';
import type { FileProblem } from '../model/problem';
import { MAX_BYTES } from '../schema/limits';

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused, with its line. */
export function decodeText(
  bytes: Uint8Array,
  maxBytes = MAX_BYTES,
): { text: string } | { problem: FileProblem } {
  if (bytes.length > maxBytes) return { problem: { kind: 'too-large' } };
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? { problem: { kind: 'encoding', line: 1 } } : { text };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    return {
      problem: { kind: 'encoding', line: lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length },
    };
  }
}
