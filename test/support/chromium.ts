import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const chromiumPath = process.env.CHROMIUM_PATH ?? findOnPath(NAMES);

/** The same engine without the browser's own interface and profile settings, for much less CPU time. */
export const headlessShellPath =
  process.env.CHROMIUM_PATH ?? findOnPath(['chromium-headless-shell', 'chrome-headless-shell']);

export function chromiumLaunchOptions(executablePath = chromiumPath) {
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
