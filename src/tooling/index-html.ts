// What the build adds to index.html beside the app's script. The page's policy allows no inline script.
import { build, type HtmlTagDescriptor, type Plugin, type Rolldown } from 'vite';

const BEFORE_APP = 'before-app.js';

async function bundleBeforeApp(): Promise<string> {
  const lib = { entry: 'src/app/before-app.ts', formats: ['iife' as const], name: 'beforeApp' };
  const [result] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { lib, target: 'es2015', write: false },
  })) as [Rolldown.RolldownOutput];
  return result.output[0].code;
}

/** Runs `app/before-app.ts` before the app, as a classic script. */
export function beforeAppScript(): Plugin {
  return {
    name: 'before-app-script',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    async buildStart() {
      this.emitFile({ type: 'asset', name: BEFORE_APP, source: await bundleBeforeApp() });
    },
    transformIndexHtml(html, { bundle = {} }) {
      const script = Object.values(bundle).find((file) => 'names' in file && file.names.includes(BEFORE_APP));
      // Deferred scripts and modules run in the order of their tags.
      return html.replace(
        '<script type="module"',
        `<script defer src="./${script?.fileName}"></script>\n    $&`,
      );
    },
  };
}

/** The scripts and stylesheets that hold these source files and their imports. */
function filesOf(bundle: Rolldown.OutputBundle, sources: string[]): string[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const withImports = (chunk: Rolldown.OutputChunk): string[] => [
    chunk.fileName,
    ...(chunk.viteMetadata?.importedCss ?? []),
    ...chunks.filter(({ fileName }) => chunk.imports.includes(fileName)).flatMap(withImports),
  ];
  const files = sources.flatMap((source) => {
    const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(source)));
    if (!chunk) throw new Error(`No chunk holds ${source}.`);
    return withImports(chunk);
  });
  return [...new Set(files)];
}

function preloadTag(file: string): HtmlTagDescriptor {
  const kind = file.endsWith('.js')
    ? { rel: 'modulepreload' }
    : { rel: 'preload', as: file.endsWith('.css') ? 'style' : 'fetch' };
  return { tag: 'link', attrs: { ...kind, href: `./${file}`, crossorigin: true }, injectTo: 'head' };
}

/**
 * For static hosting, preloads the config and runs `app/prefetch.ts`. Two templates hold preloads for later: `serve`
 * activates `token-files` on the callback page, and `preloadOrder` activates `order-files`.
 */
export function preloads(): Plugin {
  return {
    name: 'preloads',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    transformIndexHtml(html, { bundle = {} }) {
      const template = (id: string, sources: string[]): HtmlTagDescriptor => ({
        tag: 'template',
        attrs: { id },
        children: filesOf(bundle, sources)
          .filter((file) => !html.includes(file))
          .map(preloadTag),
        injectTo: 'head',
      });
      const [prefetch] = filesOf(bundle, ['src/app/prefetch.ts']);
      const script = { type: 'module', async: true, crossorigin: true, src: `./${prefetch}` };
      return [
        { tag: 'script', attrs: script, injectTo: 'head' },
        preloadTag('config.json'),
        template('token-files', ['src/auth/oidc-client.ts']),
        template('order-files', ['src/order/order.tsx', 'src/form/configure-flow.tsx']),
      ];
    },
  };
}
