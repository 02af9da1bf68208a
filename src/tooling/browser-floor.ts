import { build, type Plugin, type Rolldown } from 'vite';

/** The oldest browsers that the wizard works in. test/build/browser-floor.test.ts holds the bundles' APIs to them. */
export const BROWSER_FLOOR: string[] = ['safari15.4', 'ios15.4', 'chrome100', 'firefox115'];

const FILE_NAME = 'check-browser.js';

async function bundleCheck(): Promise<string> {
  const lib = { entry: 'src/app/check-browser.ts', formats: ['iife' as const], name: 'checkBrowser' };
  const [result] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { lib, target: 'es2015', write: false },
  })) as [Rolldown.RolldownOutput];
  return result.output[0].code;
}

/** Runs `app/check-browser.ts` before the app, as a classic script. The page's policy allows no inline one. */
export function checkBrowserScript(): Plugin {
  return {
    name: 'check-browser-script',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    async buildStart() {
      this.emitFile({ type: 'asset', name: FILE_NAME, source: await bundleCheck() });
    },
    transformIndexHtml(html, { bundle = {} }) {
      const script = Object.values(bundle).find((file) => 'names' in file && file.names.includes(FILE_NAME));
      // Deferred scripts and modules run in the order of their tags.
      return html.replace(
        '<script type="module"',
        `<script defer src="./${script?.fileName}"></script>\n    $&`,
      );
    },
  };
}
