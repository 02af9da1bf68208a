import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Assets resolve against the page's <base>, so one build serves any path prefix.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/client' },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 60_000, hookTimeout: 60_000 },
});
