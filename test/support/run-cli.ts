import { execFile } from 'node:child_process';

/** Runs the built command to its end. */
export function runCli(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, ['dist/server/cli.js', ...args], (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}
