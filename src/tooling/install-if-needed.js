// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript: nothing is installed yet.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { dependencies, devDependencies } = read('package.json');
const locked = read('package-lock.json').packages;

const isInstalled = (name) => {
  const { version } = read(`node_modules/${name}/package.json`);
  return version && (!locked || version === locked[`node_modules/${name}`]?.version);
};

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // The last two flags undo what an enclosing `npm install -g` or `npm pack --dry-run` passes down.
  execSync(
    'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund --global=false --dry-run=false',
    { stdio: 'inherit' },
  );
}
