import type { Plugin, Rolldown } from 'vite';

const SOURCE = 'src/app/prefetch.ts';
/** What makes the first calls after sign-in. The form's files are asked for later, so as not to hold these up. */
const ORDER_SOURCES = ['src/auth/oidc-client.ts', 'src/app/journey.tsx'];

function chunksOf(bundle: Rolldown.OutputBundle, sources: string[]): Rolldown.OutputChunk[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  return sources.map((source) => {
    const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(source)));
    if (!chunk) throw new Error(`No chunk holds ${source}.`);
    return chunk;
  });
}

/** The scripts and stylesheets that these chunks need. */
function filesOf(bundle: Rolldown.OutputBundle, chunks: Rolldown.OutputChunk[]): string[] {
  return chunks.flatMap(({ fileName, imports, viteMetadata }) => [
    fileName,
    ...(viteMetadata?.importedCss ?? []),
    ...filesOf(
      bundle,
      imports.flatMap((name) => (bundle[name]?.type === 'chunk' ? bundle[name] : [])),
    ),
  ]);
}

/**
 * Gives `app/prefetch.ts` a script tag of its own, since one written into index.html would be bundled with the app,
 * and tells it the names of the order's files.
 */
export function prefetchScript(): Plugin {
  return {
    name: 'prefetch-script',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    buildStart() {
      this.emitFile({ type: 'chunk', id: SOURCE, preserveSignature: false });
    },
    transformIndexHtml(html, { bundle = {} }) {
      const [script] = chunksOf(bundle, [SOURCE]);
      const orderFiles = [...new Set(filesOf(bundle, chunksOf(bundle, ORDER_SOURCES)))];
      const attrs = {
        type: 'module',
        async: true,
        crossorigin: true,
        src: `./${script?.fileName}`,
        'data-order-files': orderFiles.filter((file) => !html.includes(file)).join(' '),
      };
      // After the root element, which the script reads.
      return [{ tag: 'script', attrs, injectTo: 'body' }];
    },
  };
}
