import { type HtmlTagDescriptor, type Plugin, type Rolldown, runnerImport } from 'vite';

const PREFETCH_SOURCE = 'src/app/prefetch.ts';
const APP_SOURCES = ['src/app/start-app.tsx'];
const TOKEN_SOURCES = ['src/auth/oidc-client.ts'];
const ORDER_SOURCES = ['src/app/journey.tsx', 'src/form/configure-flow.tsx'];
const TEMPLATE_SOURCE = './src/app/render-landing.tsx';

/** The scripts and stylesheets that these sources are in or import. */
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

function preload(file: string): HtmlTagDescriptor {
  const kind = file.endsWith('.js')
    ? { rel: 'modulepreload' }
    : { rel: 'preload', as: file.endsWith('.css') ? 'style' : 'fetch' };
  return { tag: 'link', attrs: { ...kind, href: `./${file}`, crossorigin: true }, injectTo: 'head' };
}

/**
 * Adds to index.html what `app/main.ts` would otherwise wait for: the config, the app's script, the files for an
 * order, and the markup that `app/before-react.ts` fills in.
 */
export function firstPaint(): Plugin {
  return {
    name: 'first-paint',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    async transformIndexHtml(html, { bundle = {} }) {
      const app = filesOf(bundle, APP_SOURCES);
      const links = (id: string, sources: string[]): HtmlTagDescriptor => ({
        tag: 'template',
        attrs: { id },
        children: filesOf(bundle, sources)
          .filter((file) => !app.includes(file))
          .map(preload),
        injectTo: 'head',
      });
      const { module } = await runnerImport<{ renderLandingTemplate: () => string }>(TEMPLATE_SOURCE, {
        oxc: { jsx: { development: false } },
      });
      const [prefetch] = filesOf(bundle, [PREFETCH_SOURCE]);
      return [
        {
          tag: 'script',
          attrs: { type: 'module', async: true, crossorigin: true, src: `./${prefetch}` },
          injectTo: 'head',
        },
        ...['config.json', ...app].filter((file) => !html.includes(file)).map(preload),
        links('token-files', TOKEN_SOURCES),
        links('order-files', ORDER_SOURCES),
        {
          tag: 'template',
          attrs: { id: 'landing' },
          children: module.renderLandingTemplate(),
          injectTo: 'body',
        },
      ];
    },
  };
}
