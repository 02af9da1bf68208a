import type { Plugin } from 'vite';

const SOURCE = 'src/app/prefetch.ts';

/** Gives `app/prefetch.ts` a script tag of its own. Written into index.html, it would be bundled with the app. */
export function prefetchScript(): Plugin {
  return {
    name: 'prefetch-script',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    buildStart() {
      this.emitFile({
        type: 'chunk',
        id: SOURCE,
        preserveSignature: false,
      });
    },
    transformIndexHtml(_html, { bundle = {} }) {
      const chunk = Object.values(bundle).find(
        (file) => file.type === 'chunk' && file.moduleIds.some((id) => id.endsWith(SOURCE)),
      );
      // After the root element, which the script reads.
      const attrs = { type: 'module', async: true, crossorigin: true, src: `./${chunk?.fileName}` };
      return [{ tag: 'script', attrs, injectTo: 'body' }];
    },
  };
}
