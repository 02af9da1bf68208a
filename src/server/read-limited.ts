export class TooLargeError extends Error {}

/** A whole request or response body, or a TooLargeError as soon as it passes `limit` bytes. */
export async function readLimited(message: Request | Response, limit: number): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = message.body?.getReader();
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.byteLength;
    if (size > limit) {
      // Cancelling a request's body would close the connection before the refusal is sent.
      if (!('method' in message)) await reader?.cancel();
      throw new TooLargeError(`more than ${limit} bytes`);
    }
    chunks.push(part.value);
  }
  return Buffer.concat(chunks);
}
