import { execFile } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { tempFolder } from '../../support/temp-folder';

/** Runs the built command to its end. */
export function runCli(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, ['dist/server/cli.js', ...args], (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

export function configFile(content) {
  const folder = tempFolder();
  onTestFinished(folder.remove);
  return folder.write('config.json', content);
}
