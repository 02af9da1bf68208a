import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { CliError, errorCode } from './cli-error';

type FetchHandler = Parameters<typeof getRequestListener>[0];

interface Listener {
  /** The origin, with the port that was really bound and no trailing slash. */
  url: string;
  serve(handler: FetchHandler): void;
  /** Stops accepting connections, and lets the requests in flight finish. */
  close(): Promise<void>;
}

// Longer than the idle timeout of common load balancers, which would otherwise reuse a closed connection.
const KEEP_ALIVE_MS = 75_000;
const REQUEST_TIMEOUT_MS = 60_000;
const SHUTDOWN_TIMEOUT_MS = 8_000;

/** Binds first and takes its handler later, because a handler may need to know its own address. */
export async function listen(host: string, port: number): Promise<Listener> {
  let handler: FetchHandler = () => new Response('Starting.', { status: 503 });
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: REQUEST_TIMEOUT_MS },
    getRequestListener((request, bindings) => handler(request, bindings)),
  );
  const close = gracefulShutdown(server);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw toCliError(error, host, port);
  }
  return {
    url: `http://${hostInUrl(host)}:${(server.address() as AddressInfo).port}`,
    serve: (next) => {
      handler = next;
    },
    close,
  };
}

function gracefulShutdown(server: Server): () => Promise<void> {
  // Node counts a browser's preconnected socket as active, and would wait for it.
  const unusedSockets = new Set<{ destroy(): void }>();
  server.on('connection', (socket) =>
    unusedSockets.add(socket.once('close', () => unusedSockets.delete(socket))),
  );
  server.on('request', (request) => unusedSockets.delete(request.socket));
  return async () => {
    const closed = new Promise((resolve) => server.close(resolve));
    for (const socket of unusedSockets) socket.destroy();
    const idleCheck = setInterval(() => server.closeIdleConnections(), 50);
    const timeout = setTimeout(() => server.closeAllConnections(), SHUTDOWN_TIMEOUT_MS);
    await closed;
    clearInterval(idleCheck);
    clearTimeout(timeout);
  };
}

function hostInUrl(host: string): string {
  if (host === '0.0.0.0' || host === '::') return 'localhost';
  return isIPv6(host) ? `[${host}]` : host;
}

function toCliError(error: unknown, host: string, port: number): unknown {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      return new CliError(
        `Port ${port} is already in use. Stop what uses it, or choose another with --port.`,
      );
    case 'EACCES':
      return new CliError(`This user may not listen on port ${port}. Choose one above 1023 with --port.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new CliError(`"${host}" is not an address of this machine. Try --host 127.0.0.1 or 0.0.0.0.`);
    default:
      return error;
  }
}
