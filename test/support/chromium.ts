import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const chromiumPath = process.env.CHROMIUM_PATH ?? findOnPath(NAMES);

export function chromiumLaunchOptions() {
  return { executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] };
}
