import { encodingOf } from '../../lib/decode-text';
import type { FileProblem } from '../model/problem';
import { MAX_BYTES } from '../schema/limits';

export type Decoded = { text: string } | { problem: FileProblem };

/** Replaces bytes that are not UTF-8. The parser rejects it in a key or a value, and ignores it in a comment. */
export const UNDECODED = '\uffff';

/** Decodes UTF-8 or UTF-16. */
export function decodeText(bytes: Uint8Array, maxBytes = MAX_BYTES): Decoded {
  if (bytes.length > maxBytes) return { problem: { kind: 'too-large' } };
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder(encoding).decode(bytes).replaceAll('\ufffd', UNDECODED);
  }
  return text.includes('\0') ? { problem: { kind: 'encoding', line: 1 } } : { text };
}

/** Returns `undefined` if the bytes are partly UTF-8, or look like another code page, with runs of non-ASCII. */
export function decodeWindows1252(bytes: Uint8Array): string | undefined {
  if (encodingOf(bytes) !== 'utf-8') return undefined;
  const text = new TextDecoder('windows-1252').decode(bytes);
  const withoutComments = (all: string): string => all.replace(/(^|\s)#.*/g, '');
  const isPartlyUtf8 = /[^\p{ASCII}\ufffd]/u.test(withoutComments(new TextDecoder().decode(bytes)));
  return isPartlyUtf8 || /\P{ASCII}{3}|[\x80-\x9f]/u.test(withoutComments(text)) ? undefined : text;
}

/** Reads at most one byte past the size limit. Resolves to `undefined` if the file cannot be read. */
export function bytesOf(file: Blob): Promise<Uint8Array | undefined> {
  const read = file.slice(0, MAX_BYTES + 1).arrayBuffer();
  return read.then(
    (buffer) => new Uint8Array(buffer),
    () => undefined,
  );
}
