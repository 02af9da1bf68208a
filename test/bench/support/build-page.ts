import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, preview } from 'vite';

/** Builds test/bench/<name>/ for production into a temporary folder, and serves that folder. */
export async function buildPage(name, output = {}, plugins = []) {
  const folder = mkdtempSync(join(tmpdir(), `offer-wizard-bench-${name}-`));
  const config = {
    configFile: false as const,
    root: join(import.meta.dirname, '..', name),
    logLevel: 'error' as const,
    plugins: [react(), ...plugins],
    worker: { format: 'es' as const },
    build: { outDir: folder, emptyOutDir: true, rolldownOptions: { output } },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return {
    folder,
    url: server.resolvedUrls!.local[0],
    async close() {
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
}
