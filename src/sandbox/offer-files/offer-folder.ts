import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../lib/attempt';
import { CliError, errorCode } from '../../server/cli-error';
import type { OfferSection } from '../pages/front-page';
import { addOffer, offerLink, setTerms } from '../platform/offers';
import type { Offer, Platform } from '../platform/platform';
import { change, now, shortHash } from '../platform/rows';
import { invalidFile, type OfferFile, parseOfferFile } from './parse-offer-file';

type OfferFolder = {
  /** Loads the files that have changed, and returns the lines to log. */
  refresh: () => string[];
  section: () => OfferSection;
};

/** `offer` is the file's last valid version, which is still served while the file has errors. */
type Entry = { stamp: string; file: OfferFile; offer?: Offer; problems: string[] };

const OFFER_FILE = /^[^.~#].*\.(json|ya?ml)$/i;
const MAX_FILE_MB = 16;

export function offerFolder(platform: Platform, folder: string): OfferFolder {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CliError(`${folder} is not a folder. --offers takes the folder that holds your offer files.`);
  }
  const entries = new Map<string, Entry>();
  // Kept after a file is deleted, because editors save by removing and recreating it.
  const offersByHash = new Map<string, Offer>();

  const publish = (name: string, entry: Entry): string[] => {
    const { file } = entry;
    const problem = (line: number, message: string): string =>
      `${join(folder, name)}, line ${line}: ${message}`;
    if ('problems' in file) return file.problems.map(({ line, message }) => problem(line, message));
    const short_hash = file.terms.short_hash ?? shortHash(name);
    const existing = platform.offers.get(short_hash);
    if (existing && existing !== entry.offer) {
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
      const stamps = fileStamps(folder);
      const logLines: string[] = [];
      for (const [name, entry] of entries) {
        if (stamps.has(name)) continue;
        withdraw(platform, entry);
        entries.delete(name);
      }
      for (const [name, stamp] of stamps) {
        const previous = entries.get(name);
        const unchanged = previous?.stamp === stamp;
        // An unchanged file is tried again only in case its hash has become free.
        if (unchanged && previous.problems.length === 0) continue;
        const entry = unchanged
          ? previous
          : { ...previous, stamp, file: readOfferFile(join(folder, name)), problems: [] };
        entries.set(name, entry);
        entry.problems = publish(name, entry);
        if (entry.problems.length === 0 && entry.offer)
          logLines.push(`Loaded ${name}: ${offerLink(platform, entry.offer)}`);
        else if (!unchanged) logLines.push(...entry.problems);
      }
      return logLines;
    },

    section: () => ({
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

/** Each offer file's inode, size and change time. Polled, because watch events are lost on network and container mounts. */
function fileStamps(folder: string): Map<string, string> {
  const stamp = (name: string): string => {
    const { ino, size, ctimeMs } = statSync(join(folder, name));
    return `${ino} ${size} ${ctimeMs}`;
  };
  const names = (attempt(() => readdirSync(folder)) ?? []).filter((name) => OFFER_FILE.test(name));
  return new Map(names.sort().map((name) => [name, attempt(() => stamp(name)) ?? 'unreadable']));
}

function readOfferFile(path: string): OfferFile {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return invalidFile('This is not a file.');
    if (stats.size > MAX_FILE_MB * 2 ** 20) return invalidFile(`The file is over ${MAX_FILE_MB} MB.`);
    return parseOfferFile(readFileSync(path), /\.json$/i.test(path) ? 'json' : 'yaml');
  } catch (error) {
    return invalidFile(`The file cannot be read (${errorCode(error) ?? error}).`);
  }
}
