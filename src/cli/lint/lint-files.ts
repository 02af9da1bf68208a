import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { decodeText } from '../../form/files/decode-text';
import { parseYaml } from '../../form/files/parse-yaml';
import type { ParsedValues } from '../../form/files/parsed-values';
import { MAX_BYTES } from '../../form/schema/limits';
import { en } from '../../i18n/messages/en';
import { wordsFor } from '../../i18n/use-words';
import type { WorkerResult } from '../../lib/create-worker-client';
import type { Finding } from '../../preview/checks/finding';
import { inspect } from '../../preview/checks/inspect';
import { inspectInTime } from '../../preview/checks/inspect-in-time';
import { describeSourceProblem } from '../../preview/input/describe-source-problem';
import { MAX_DEPTHS, readSource, type Source, type SourceName } from '../../preview/input/read-source';
import { CliError, errorCode } from '../../server/cli-error';

export interface LintFiles {
  schema: string;
  prefills: string | undefined;
}

const PARSE_LIMIT_MS = 20_000;
const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You do not have permission to read this file.',
};

/** A script's time limit also stops the functions that it calls, even in the middle of a regular expression. */
function within<Reply>(timeout: number, work: () => Reply): WorkerResult<Reply> {
  try {
    return { reply: runInNewContext('work()', { work }, { timeout }) };
  } catch (error) {
    // The error belongs to the other context, so it is no instance of our `Error`.
    if (Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { failure: 'timeout' };
    throw error;
  }
}

function parse(name: SourceName, bytes: Uint8Array): Source {
  const decoded = decodeText(bytes);
  if ('problem' in decoded) return decoded;
  const parsed = within(PARSE_LIMIT_MS, () => parseYaml(decoded.text, MAX_DEPTHS[name]));
  return 'reply' in parsed ? readSource(name, parsed.reply, decoded.text) : { problem: { kind: 'too-slow' } };
}

async function read(name: SourceName, file: string): Promise<ParsedValues> {
  // One byte past the limit is enough to know that a file is too large.
  const bytes = await buffer(createReadStream(file, { end: MAX_BYTES })).catch((error: unknown) => {
    const code = errorCode(error) ?? 'unknown error';
    throw new CliError(`${file}: ${REASONS[code] ?? `This file could not be read (${code}).`}`);
  });
  const source = parse(name, bytes);
  if (!('problem' in source)) return source;
  throw new CliError(`${file}: ${describeSourceProblem(source.problem, en.preview, wordsFor(en, 'en'))}`);
}

export async function lintFiles(files: LintFiles): Promise<Finding[]> {
  const schema = (await read('schema', files.schema)).value;
  const prefills = files.prefills === undefined ? undefined : await read('prefills', files.prefills);
  const result = await inspectInTime({ schema, prefills }, async (request, limitMs) =>
    within(limitMs, () => inspect(request)),
  );
  if ('failure' in result) throw new CliError(`${files.schema}: ${en.preview.tooSlow}`);
  return result.reply.findings;
}
