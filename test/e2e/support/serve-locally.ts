import { once } from 'node:events';
import { createServer } from 'node:http';
import { getMimeType } from 'hono/utils/mime';

/** A server with no security headers. `answer` gives a path's content, or nothing for a 404. */
export async function serveLocally(answer) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    const body = answer(pathname);
    response.writeHead(body ? 200 : 404, { 'content-type': getMimeType(pathname) ?? 'text/html' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as any;
  return {
    port,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
