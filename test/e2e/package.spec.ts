import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { tempFolder } from '../support/temp-folder';
import { startCli } from './support/start-cli';

// One installation serves all of these tests.
test.describe.configure({ mode: 'default' });

let app: ReturnType<typeof tempFolder>;
const run = (command, args, cwd = app.path) =>
  promisify(execFile)(command, args, { cwd }).then(
    ({ stdout }) => stdout.trim(),
    (error) => Promise.reject(new Error(error.message + error.stdout)),
  );

test.beforeAll(async () => {
  app = tempFolder();
  // Packed from a copy without `prepare`, which would rebuild dist under the other tests.
  const source = tempFolder();
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  source.write('package.json', manifest);
  for (const name of ['dist', 'docs']) cpSync(name, join(source.path, name), { recursive: true });
  const tarball = join(source.path, await run('npm', ['pack', '--silent'], source.path));
  app.write('package.json', { type: 'module' });
  await run('npm', ['install', '--offline', '--no-audit', tarball]);
  source.remove();
});
test.afterAll(() => app.remove());

test('the package brings no dependencies, and has the nginx configuration', () => {
  const installed = (path) => readdirSync(join(app.path, path)).filter((name) => !name.startsWith('.'));
  expect(installed('node_modules')).toEqual(['offer-wizard']);
  expect(installed('node_modules/offer-wizard/docs')).toContain('nginx.conf');
});

test('sandbox and serve run from it', async () => {
  const bin = join(app.path, 'node_modules/.bin/offer-wizard');
  expect(await run(bin, ['--version'])).toMatch(/^\d+\.\d+\.\d+/);
  const sandbox = await startCli(['sandbox', '--port', '0'], { cli: bin });
  try {
    const config = app.write('config.json', await (await fetch(`${sandbox.url}/config.json`)).text());
    expect(await run(bin, ['check', '--config', config, '--offer', 'freeNote'])).toContain('No check failed');
    const wizard = await startCli(['serve', '--config', config, '--port', '0'], { cli: bin });
    try {
      await expect
        .poll(async () => (await fetch(`${wizard.url}/i/freeNote`)).text())
        .toContain('data-step="offer"');
      expect(await (await fetch(`${wizard.url}/embed.js`)).text()).toContain('offer-wizard');
    } finally {
      await wizard.stop();
    }
  } finally {
    await sandbox.stop();
  }
});

test('the embed and react exports import on a server, with their types', async () => {
  for (const name of ['react', 'react-dom', '@types']) {
    symlinkSync(resolve('node_modules', name), join(app.path, 'node_modules', name));
  }
  const script = app.write(
    'render.js',
    `import 'offer-wizard/embed';
    import { OfferWizard } from 'offer-wizard/react';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    console.log(renderToString(createElement(OfferWizard, { offer: 'aB3' })));`,
  );
  expect(await run(process.execPath, [script])).toMatch(/^<offer-wizard offer="aB3"/);

  const page = app.write(
    'page.tsx',
    `import type { OfferWizardElement } from 'offer-wizard/embed';
    import { OfferWizard } from 'offer-wizard/react';
    export const element: OfferWizardElement = document.createElement('offer-wizard');
    // @ts-expect-error
    element.mode = 'sideways';
    export const right = <OfferWizard offer="aB3" onStep={({ step }) => step.length} />;
    // @ts-expect-error
    export const wrong = <OfferWizard offer={3} />;`,
  );
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const options = `--noEmit --strict --jsx react-jsx --module ${module} --moduleResolution ${resolution}`;
    expect(await run(resolve('node_modules/.bin/tsc'), [...options.split(' '), page])).toBe('');
  }
});
