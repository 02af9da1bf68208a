import { describeSourceProblem } from '../../form/describe-finding';
import { parseOffer } from '../../form/parse-file';
import { formMessagesFor } from '../../i18n/form-messages';
import { form } from '../../i18n/messages/en/form';
import { preview } from '../../i18n/messages/en/preview';
import { isObject } from '../../lib/json';
import { toPointer } from '../../lib/pointer';
import { HttpError } from '../platform/http-error';
import { type OfferTerms, OfferTermsSchema } from '../platform/offer-terms';
import { MAX_DEPTH, parseInput } from '../platform/parse-input';

export type OfferFile =
  { terms: OfferTerms; hashLine: number } | { problems: { line: number; message: string }[] };

/** Keys that are always strings: `tier: 1.10` means the text "1.10". */
const TEXT_KEYS = ['short_hash', 'product_name', 'seller_name', 'tier', 'notes'];
const NOT_JSON =
  'This is not valid JSON. Check the commas and brackets. Text takes straight double quotes, and there are no comments.';
const MESSAGES: Record<string, string> = {
  'several-documents': 'A file holds one offer. Move this one to its own file.',
  'too-deep': 'This is nested too deeply.',
};

export const invalidFile = (message: string, line = 1): OfferFile => ({ problems: [{ line, message }] });

export function parseOfferFile(bytes: Uint8Array, format: 'json' | 'yaml'): OfferFile {
  const parsed = parseOffer(bytes, format, MAX_DEPTH);
  if ('problem' in parsed) {
    const { kind, line } = parsed.problem;
    const message = format === 'json' && kind === 'syntax' ? NOT_JSON : MESSAGES[kind];
    return invalidFile(
      message ?? describeSourceProblem({ kind }, preview, formMessagesFor(form, 'en')),
      line,
    );
  }
  const { value, unquoted, lines } = parsed;
  if (value === undefined) return invalidFile('The file is empty. It needs at least product_name.');
  if (!isObject(value)) return invalidFile('Expected an object of keys and values.');
  const entries = Object.entries(value)
    // An empty key counts as absent, except `max_uses`, where null means unlimited.
    .filter(([key, each]) => each !== null || key === 'max_uses')
    .map(([key, each]) => [
      key,
      format === 'yaml' && TEXT_KEYS.includes(key) ? (unquoted.get(`/${key}`) ?? each) : each,
    ]);
  const lineOf = (path: string[]): number =>
    path.length === 0 ? 1 : (lines?.get(toPointer(path)) ?? lineOf(path.slice(0, -1)));
  try {
    return {
      terms: parseInput(OfferTermsSchema, Object.fromEntries(entries)),
      hashLine: lineOf(['short_hash']),
    };
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    return { problems: error.details.map(({ message, path = [] }) => ({ line: lineOf(path), message })) };
  }
}
