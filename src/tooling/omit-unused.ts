import type { Plugin } from 'vite';

/** The server renders the landing page alone, so what the app loads later stays out of its bundle. */
export function omitBrowserChunks(): Plugin {
  return {
    name: 'omit-browser-chunks',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'ssr',
    resolveDynamicImport: (id, importer = '') =>
      /\/src\/(app|order)\//.test(importer) ? { id, external: true } : null,
  };
}

const AS_TEXT = '\0markdown-as-text';

/** Resolves RJSF's Markdown renderer to plain text, since a seller's text is never rendered as Markdown. */
export function omitMarkdown(): Plugin {
  return {
    name: 'omit-markdown',
    apply: 'build',
    enforce: 'pre',
    resolveId: { filter: { id: /^markdown-to-jsx\/react$/ }, handler: () => AS_TEXT },
    load: {
      filter: { id: new RegExp(AS_TEXT) },
      handler: () => 'export const Markdown = ({ children }) => children;',
    },
  };
}
