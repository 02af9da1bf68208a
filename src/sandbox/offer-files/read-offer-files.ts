import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../../server/cli-error';
import { type OfferFile, parseOfferFile, refusedFile } from './parse-offer-file';

const OFFER_FILE = /^[^.~#].*\.(json|ya?ml)$/i;
const MAX_FILE_MB = 16;

/** A stamp for each offer file. Stamps are compared because change events are lost on network and container mounts. */
export function stampsIn(folder: string): Map<string, string> {
  const attempt = <Result>(read: () => Result, otherwise: Result): Result => {
    try {
      return read();
    } catch {
      return otherwise;
    }
  };
  const stamp = (name: string): string => {
    const { ino, size, ctimeMs } = statSync(join(folder, name));
    return `${ino} ${size} ${ctimeMs}`;
  };
  const names = attempt(() => readdirSync(folder), []).filter((name) => OFFER_FILE.test(name));
  return new Map(names.sort().map((name) => [name, attempt(() => stamp(name), 'unreadable')]));
}

export function readOfferFile(path: string): OfferFile {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return refusedFile('This is not a file.');
    if (stats.size > MAX_FILE_MB * 2 ** 20) return refusedFile(`The file is over ${MAX_FILE_MB} MB.`);
    return parseOfferFile(readFileSync(path), /\.json$/i.test(path) ? 'json' : 'yaml');
  } catch (error) {
    return refusedFile(`The file cannot be read (${errorCode(error) ?? error}).`);
  }
}
