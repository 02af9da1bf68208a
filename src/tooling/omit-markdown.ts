import type { Plugin } from 'vite';

const AS_TEXT = '\0markdown-as-text';

/** RJSF imports a Markdown renderer. A seller's text stays text here, so the form would load it for nothing. */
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
