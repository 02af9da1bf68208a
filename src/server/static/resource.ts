import type { HeaderMap } from '../security-headers';

type Bytes = Uint8Array<ArrayBuffer>;

/** A response held in memory, in each of its encodings. */
export interface Resource {
  headers: HeaderMap;
  identity: Bytes;
  br?: Bytes;
  gzip?: Bytes;
}

const ENCODINGS = ['br', 'gzip'] as const;

export function sendResource(resource: Resource, request: Request, status = 200): Response {
  const headers: HeaderMap = { vary: 'accept-encoding', ...resource.headers };
  if (headers.etag && request.headers.get('if-none-match')?.includes(headers.etag)) {
    return new Response(null, { status: 304, headers });
  }
  const accepted = acceptedEncodings(request.headers.get('accept-encoding') ?? '');
  const encoding = ENCODINGS.find((name) => resource[name] && accepted.includes(name));
  const body = (encoding && resource[encoding]) ?? resource.identity;
  if (encoding) headers['content-encoding'] = encoding;
  headers['content-length'] = String(body.byteLength);
  return new Response(body, { status, headers });
}

function acceptedEncodings(header: string): string[] {
  return header
    .split(',')
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.replace(/;.*/, '').trim().toLowerCase());
}
