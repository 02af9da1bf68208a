import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { BROWSER_FLOOR } from './src/tooling/browser-floor.ts';
import { buildEmbed } from './src/tooling/build-embed.ts';
import { compileHint } from './src/tooling/compile-hint.ts';
import { beforeAppScript, preloads } from './src/tooling/index-html.ts';
import { omitBrowserChunks, omitMarkdown } from './src/tooling/omit-unused.ts';
import { precompress } from './src/tooling/precompress.ts';

// A NODE_ENV left in the shell would otherwise put React's development build into the package.
if (process.argv.includes('build')) process.env.NODE_ENV = 'production';

/** The Vitest files that need the build, start a server or go through thousands of inputs. */
const INTEGRATION = [
  'test/{build,cli,sandbox,server}/**/*.test.{ts,tsx}',
  'test/order/recognise-customer.test.ts',
  'test/{form/{real-schemas,odd-schemas,schema-suite},preview/inspect}.test.ts',
  'test/**/*-properties.test.ts',
];

const REACT_PACKAGES = /node_modules[\\/](react|react-dom|scheduler)[\\/]/;

const JOURNEYS = 'test/journeys/*.test.{ts,tsx}';
const FORM_COMPONENTS = 'test/form/*.test.tsx';

/**
 * Validation workers have a folder of their own, so that one CDN rule can give them their policy. It ends in
 * `assets` because deployed copies of nginx.conf look for `/assets/` directly before the worker's name.
 */
const workerPath = ({ name }: { name: string }): string =>
  `assets/${name.endsWith('validation.worker') ? 'validation/assets/' : ''}[name]-[hash].js`;

export default defineConfig(({ command }) => ({
  // Assets resolve against the page's <base>, so one build serves any path prefix.
  base: './',
  plugins: [react(), omitBrowserChunks(), beforeAppScript(), preloads(), omitMarkdown(), compileHint()],
  worker: { format: 'es', rolldownOptions: { output: { entryFileNames: workerPath } } },
  // Found late, the worker's dependencies would make `npm run dev` reload in the middle of a form.
  optimizeDeps: { entries: ['index.html', 'src/**/*.worker.ts'] },
  build: {
    target: BROWSER_FLOOR,
    cssTarget: BROWSER_FLOOR,
    license: { fileName: 'third-party-licenses.md' },
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  builder: {
    async buildApp(builder) {
      for (const environment of Object.values(builder.environments)) await builder.build(environment);
      await buildEmbed();
      await precompress('dist/client');
    },
  },
  environments: {
    client: {
      build: {
        outDir: 'dist/client',
        modulePreload: { polyfill: false },
        // With React in its own file, the browser compiles the smaller app while React is still downloading.
        rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'react', test: REACT_PACKAGES }] } } },
      },
    },
    ...(command === 'build' && {
      // Everything is bundled: the server renders with the page's own React, and a site that installs
      // the package for its exports gets no dependencies with it.
      ssr: {
        resolve: { noExternal: true },
        define: { 'process.env.NODE_ENV': '"production"' },
        build: {
          outDir: 'dist/server',
          target: 'node20',
          copyPublicDir: false,
          rolldownOptions: {
            input: 'src/cli/cli.ts',
            output: { chunkFileNames: '[name]-[hash].js', comments: { jsdoc: false } },
          },
        },
      },
    }),
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    reporters: ['default', './test/support/report-skips.ts'],
    // One more than the cores, because a test often waits for the sandbox.
    maxWorkers: availableParallelism() + 1,
    pool: 'threads',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...INTEGRATION, JOURNEYS, FORM_COMPONENTS],
        },
      },
      {
        extends: true,
        // Not isolated: loading and warming up jsdom, React and RJSF costs each file more than its tests do.
        test: {
          name: 'unit-form',
          include: [FORM_COMPONENTS],
          isolate: false,
          // A thread cannot change its time zone.
          pool: 'forks',
          restoreMocks: true,
          setupFiles: 'test/form/support/setup.ts',
        },
      },
      { extends: true, test: { name: 'integration', include: INTEGRATION } },
      {
        extends: true,
        test: { name: 'journeys', include: [JOURNEYS], environment: 'jsdom', isolate: false },
      },
    ],
  },
}));
