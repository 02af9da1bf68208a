import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CliError, errorCode } from '../../server/cli-error';
import type { Shelf } from '../pages/front-page';
import { addOffer, offerLink, setTerms } from '../platform/offers';
import type { Offer, Platform } from '../platform/platform';
import { change, now, shortHash } from '../platform/rows';
import { type OfferFile, parseOfferFile, refusedFile } from './parse-offer-file';

type OfferFolder = {
  /** Reads what has changed on disk, and returns the news for the terminal. */
  refresh: () => string[];
  shelf: () => Shelf;
};

/** `offer` is the file's last good version, which stays up while an edit is broken. */
type Entry = { stamp: string; file: OfferFile; offer?: Offer; problems: string[] };

const OFFER_FILE = /^[^.~#].*\.(json|ya?ml)$/i;
const MAX_FILE_MB = 16;

export function offerFolder(platform: Platform, folder: string): OfferFolder {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CliError(`${folder} is not a folder. --offers takes the folder that holds your offer files.`);
  }
  const entries = new Map<string, Entry>();
  // Kept after a file goes, because editors save by removing and recreating it.
  const offersByHash = new Map<string, Offer>();

  const serve = (name: string, entry: Entry): string[] => {
    const { file } = entry;
    const problem = (line: number, message: string): string =>
      `${join(folder, name)}, line ${line}: ${message}`;
    if ('problems' in file) return file.problems.map(({ line, message }) => problem(line, message));
    const short_hash = file.terms.short_hash ?? shortHash(name);
    const holder = platform.offers.get(short_hash);
    if (holder && holder !== entry.offer) {
      return [problem(file.hashLine, `short_hash ${short_hash} already belongs to another offer.`)];
    }
    const offer = offersByHash.get(short_hash) ?? addOffer(platform, { ...file.terms, short_hash });
    if (entry.offer !== offer) withdraw(platform, entry);
    // An edit makes a used-up offer usable again, so that a seller can try it once more.
    change(offer, { archived_at: undefined, used_count: 0 });
    setTerms(offer, file.terms);
    offersByHash.set(short_hash, offer);
    platform.offers.set(short_hash, offer);
    entry.offer = offer;
    return [];
  };

  return {
    refresh() {
      const stamps = stampsIn(folder);
      const news: string[] = [];
      for (const [name, entry] of entries) {
        if (stamps.has(name)) continue;
        withdraw(platform, entry);
        entries.delete(name);
      }
      for (const [name, stamp] of stamps) {
        const known = entries.get(name);
        const unchanged = known?.stamp === stamp;
        // An unchanged file is tried again only in case its hash has become free.
        if (unchanged && known.problems.length === 0) continue;
        const entry = unchanged
          ? known
          : { ...known, stamp, file: readOfferFile(join(folder, name)), problems: [] };
        entries.set(name, entry);
        entry.problems = serve(name, entry);
        if (entry.problems.length === 0 && entry.offer)
          news.push(`Loaded ${name}: ${offerLink(platform, entry.offer)}`);
        else if (!unchanged) news.push(...entry.problems);
      }
      return news;
    },

    shelf: () => ({
      title: 'Your offers',
      problems:
        entries.size > 0
          ? [...entries.values()].flatMap(({ problems }) => problems)
          : [`${folder} has no .yaml, .yml or .json file yet.`],
      listings: [...entries].flatMap(([label, { offer }]) => {
        if (!offer) return [];
        const { product_name: name, image_url: image } = offer.terms;
        return {
          name,
          image,
          label,
          link: offerLink(platform, offer),
          about: 'Edits to the file show when you reload.',
        };
      }),
    }),
  };
}

function withdraw(platform: Platform, { offer }: Entry): void {
  if (!offer) return;
  change(offer, { archived_at: now() });
  platform.offers.delete(offer.short_hash);
}

/** A stamp for each offer file. Stamps are compared because change events are lost on network and container mounts. */
function stampsIn(folder: string): Map<string, string> {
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

function readOfferFile(path: string): OfferFile {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return refusedFile('This is not a file.');
    if (stats.size > MAX_FILE_MB * 2 ** 20) return refusedFile(`The file is over ${MAX_FILE_MB} MB.`);
    return parseOfferFile(readFileSync(path), /\.json$/i.test(path) ? 'json' : 'yaml');
  } catch (error) {
    return refusedFile(`The file cannot be read (${errorCode(error) ?? error}).`);
  }
}
