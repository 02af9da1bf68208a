import { MAX_BYTES } from '../schema/limits';
import type { FileProblem } from './file-problem';

export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero beside the first character, which is ASCII in YAML and JSON.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused, with its line. */
export function decodeText(bytes: Uint8Array): { text: string } | { problem: FileProblem } {
  if (bytes.length > MAX_BYTES) return { problem: { kind: 'too-large' } };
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
