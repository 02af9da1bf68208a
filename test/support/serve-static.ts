import { readClientFiles } from '../../src/server/client-files';
import { sendResource } from '../../src/server/http/resource';
import { listen } from '../../src/server/listen';

/**
 * Serves a precompressed build as a CDN would, so that no page is slower for want of compression.
 * `before` gets each path first, and may delay the reply.
 */
export async function serveStatic(folder, config?, before?) {
  const files = readClientFiles(folder);
  const listener = await listen('127.0.0.1', 0);
  listener.serve(async (request) => {
    const path = new URL(request.url).pathname.slice(1);
    await before?.(path);
    if (path === 'config.json') return Response.json(config);
    const file = files.get(path) ?? files.get('index.html');
    return sendResource({ ...file, headers: { 'content-type': file.headers['content-type'] } }, request);
  });
  return listener;
}
