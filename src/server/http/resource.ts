import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { parseAccept } from 'hono/utils/accept';
import type { HeaderMap } from './security-headers';

type Bytes = Uint8Array<ArrayBuffer>;

/** A response held in memory, in each of its encodings. */
export interface Resource {
  headers: HeaderMap;
  identity: Bytes;
  br?: Bytes;
  gzip?: Bytes;
}

const ENCODINGS = ['br', 'gzip'] as const;
const MIN_BYTES_TO_COMPRESS = 1024;

/** Compresses at run time. Uses gzip, because Brotli gains little at its fast settings. */
export async function compressed(identity: Bytes, headers: HeaderMap): Promise<Resource> {
  if (identity.byteLength < MIN_BYTES_TO_COMPRESS) return { headers, identity };
  // A copy: zlib's result is a view that would keep its whole 16 kB buffer alive.
  return { headers, identity, gzip: new Uint8Array(await promisify(gzip)(identity)) };
}

export function sendResource(resource: Resource, request: Request, status = 200): Response {
  const headers: HeaderMap = { vary: 'accept-encoding', ...resource.headers };
  if (headers.etag && request.headers.get('if-none-match')?.includes(headers.etag)) {
    return new Response(null, { status: 304, headers });
  }
  const accepted = acceptedValues(request.headers.get('accept-encoding')?.toLowerCase());
  const encoding = ENCODINGS.find((name) => resource[name] && accepted.includes(name));
  const body = (encoding && resource[encoding]) ?? resource.identity;
  if (encoding) headers['content-encoding'] = encoding;
  headers['content-length'] = String(body.byteLength);
  return new Response(body.byteLength > 0 ? body : null, { status, headers });
}

/** The values of an Accept-Encoding or Accept-Language header, most wanted first. */
export function acceptedValues(header: string | null | undefined): string[] {
  return parseAccept(header ?? '').flatMap(({ type, q }) => (q > 0 ? type : []));
}
