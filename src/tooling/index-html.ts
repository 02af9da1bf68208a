// The two small scripts that index.html loads beside the app. The page's policy allows no inline script.
import { build, type Plugin, type Rolldown } from 'vite';

const FAILURE_PAGE = 'failure-page.js';

async function bundleFailurePage(): Promise<string> {
  const lib = { entry: 'src/app/failure-page.ts', formats: ['iife' as const], name: 'failurePage' };
  const [result] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { lib, target: 'es2015', write: false },
  })) as [Rolldown.RolldownOutput];
  return result.output[0].code;
}

/** Runs `app/failure-page.ts` before the app, as a classic script. */
export function failurePageScript(): Plugin {
  return {
    name: 'failure-page-script',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    async buildStart() {
      this.emitFile({ type: 'asset', name: FAILURE_PAGE, source: await bundleFailurePage() });
    },
    transformIndexHtml(html, { bundle = {} }) {
      const script = Object.values(bundle).find(
        (file) => 'names' in file && file.names.includes(FAILURE_PAGE),
      );
      // Deferred scripts and modules run in the order of their tags.
      return html.replace(
        '<script type="module"',
        `<script defer src="./${script?.fileName}"></script>\n    $&`,
      );
    },
  };
}

/** Preloads the config, and runs `app/prefetch.ts` without waiting for the app. `serve` removes both tags. */
export function prefetchScript(): Plugin {
  return {
    name: 'prefetch-script',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    transformIndexHtml(_, { bundle = {} }) {
      const chunk = Object.values(bundle).find((file) => file.name === 'prefetch');
      if (!chunk) throw new Error('app/prefetch.ts must be a chunk of its own.');
      const script = { type: 'module', async: true, crossorigin: true, src: `./${chunk.fileName}` };
      const link = { rel: 'preload', as: 'fetch', href: './config.json', crossorigin: true };
      return [
        { tag: 'script', attrs: script, injectTo: 'head' },
        { tag: 'link', attrs: link, injectTo: 'head' },
      ];
    },
  };
}
