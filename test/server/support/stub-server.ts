import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A loopback server for one test. `answer` returns `{ status, headers, body }`; requests are recorded. */
export async function stubServer(answer) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: Buffer.concat(await incoming.toArray()).toString() };
    requests.push(request);
    const { status = 200, headers: replyHeaders, body = {} } = await answer(request);
    outgoing.writeHead(status, { 'content-type': 'application/json', ...replyHeaders });
    outgoing.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

export const never = () => new Promise(() => {});
