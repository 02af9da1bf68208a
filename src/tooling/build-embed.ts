import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type BuildOptions, build } from 'vite';
import { BROWSER_FLOOR } from './browser-floor.ts';

const bundle = (options: BuildOptions): Promise<unknown> =>
  build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: options,
  });

function writeDeclarations(): void {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const command = [join(typescript, 'bin/tsc'), '--project', 'src/embed/tsconfig.types.json'];
  execFileSync(process.execPath, command, { stdio: 'inherit' });
}

/** Builds what runs on a host's page: `embed.js` beside the app, and the package's two exports. */
export async function buildEmbed(): Promise<void> {
  await bundle({
    // Well below the floor, so that an older browser still gets the link to the offer.
    target: 'es2019',
    outDir: 'dist/client',
    emptyOutDir: false,
    lib: {
      entry: 'src/embed/host/script.ts',
      formats: ['iife'],
      name: 'offerWizard',
      fileName: () => 'embed.js',
    },
  });
  await bundle({
    target: BROWSER_FLOOR,
    outDir: 'dist/embed',
    minify: false,
    lib: {
      entry: { embed: 'src/embed/host/index.ts', react: 'src/embed/react/offer-wizard.ts' },
      formats: ['es'],
    },
    rolldownOptions: {
      external: 'react',
      output: { banner: ({ name }) => (name === 'react' ? "'use client';" : '') },
    },
  });
  writeDeclarations();
}
