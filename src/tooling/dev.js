// `npm run dev`. Plain JavaScript, because it starts the Vite server that loads the TypeScript.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'vite';

const updates = createHttpServer().listen(0, '127.0.0.1');
await once(updates, 'listening');
const vite = await createServer({
  clearScreen: false,
  server: { middlewareMode: true, ws: { server: updates, clientPort: updates.address().port } },
});
const { startDev } = await vite.ssrLoadModule('/src/tooling/start-dev.ts');
await startDev(vite, process.argv.slice(2));
