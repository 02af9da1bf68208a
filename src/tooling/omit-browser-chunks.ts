import type { Plugin } from 'vite';

/** The server renders the landing page alone, so what the app loads later stays out of its bundle. */
export function omitBrowserChunks(): Plugin {
  return {
    name: 'omit-browser-chunks',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'ssr',
    resolveDynamicImport: (id, importer) => (importer?.includes('/src/app/') ? { id, external: true } : null),
  };
}
