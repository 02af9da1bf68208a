import { encodingOf } from '../form/files/decode-text';

/** A file's text, whether it was saved as UTF-8 or UTF-16. Bytes that are neither become U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}
