import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds a commit of this repository from its own lockfile, once, and gives the path of its command. */
export function buildRelease(commit) {
  const folder = join(tmpdir(), `offer-wizard-bench-${commit}`);
  const cli = join(folder, 'dist/server/cli.js');
  if (existsSync(cli)) return cli;
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  execFileSync('npm', ['ci', '--include=dev', '--ignore-scripts'], { cwd: folder });
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return cli;
}
