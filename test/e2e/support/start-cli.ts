import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const CLI = join(import.meta.dirname, '../../../dist/server/cli.js');

/** Runs the built command and resolves with the first URL that it prints. */
export async function startCli(args, { cli = CLI, nodeArgs = [] } = {}) {
  const child = spawn(process.execPath, [...nodeArgs, cli, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      const match = output.match(/http:\/\/[\w.]+:\d+(?=\D)/);
      if (match) resolve(match[0]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('exit', () => reject(new Error(`offer-wizard ${args[0]} stopped:\n${output}`)));
  });
  const stop = async () => {
    if (child.exitCode === null && child.kill('SIGTERM')) await once(child, 'exit');
    return child.exitCode;
  };
  return { url, stop, output: () => output, pid: child.pid };
}
