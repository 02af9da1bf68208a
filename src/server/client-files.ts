import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { CliError } from './cli-error';
import type { Resource } from './http/resource';
import { COMMON_HEADERS, type HeaderMap, WORKER_POLICY } from './http/security-headers';

/** The built app by relative path, read once. It is small, and a map lookup rules out path traversal. */
export function readClientFiles(folder: string): Map<string, Resource> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new CliError(`The app is not built: ${folder} has no index.html. Run "npm run build".`);
  }
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.(br|gz)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    files.map((file) => {
      const path = relative(folder, file).replaceAll(sep, '/');
      const identity = readFileSync(file);
      const etag = `W/"${createHash('sha256').update(identity).digest('base64url').slice(0, 16)}"`;
      const headers = { ...headersFor(path), etag };
      return [path, { headers, identity, br: readIfExists(`${file}.br`), gzip: readIfExists(`${file}.gz`) }];
    }),
  );
}

const readIfExists = (file: string): Resource['br'] => (existsSync(file) ? readFileSync(file) : undefined);

function headersFor(path: string): HeaderMap {
  return {
    ...COMMON_HEADERS,
    'content-type': getMimeType(path) ?? 'application/octet-stream',
    'cache-control': path.startsWith('assets/')
      ? 'public, max-age=31536000, immutable'
      : 'public, max-age=300',
    ...(path.includes('validation.worker') && { 'content-security-policy': WORKER_POLICY }),
    ...(path === 'embed.js' && {
      'access-control-allow-origin': '*',
      'cross-origin-resource-policy': 'cross-origin',
    }),
  };
}
