import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { describeSourceProblem, type Finding } from '../../form/describe-finding';
import { type InspectRequest, inspect } from '../../form/inspect';
import { MAX_BYTES, parseSource, type SourceName } from '../../form/parse-file';
import { formMessagesFor } from '../../i18n/form-messages';
import { form } from '../../i18n/messages/en/form';
import { preview } from '../../i18n/messages/en/preview';
import type { WorkerResult } from '../../lib/worker';
import { inspectWithTimeout } from '../../preview/inspect-with-timeout';
import { CliError, errorCode } from '../../server/cli-error';

export interface LintFiles {
  schema: string;
  prefills: string | undefined;
}

const PARSE_TIMEOUT_MS = 20_000;
const READ_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You do not have permission to read this file.',
};

/** A VM script's timeout also stops the functions that it calls, even in the middle of a regular expression. */
function runWithTimeout<Result>(timeout: number, work: () => Result): WorkerResult<Result> {
  try {
    return { reply: runInNewContext('work()', { work }, { timeout }) };
  } catch (error) {
    // The error comes from the VM context, so `instanceof Error` is false.
    if (Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { failure: 'timeout' };
    throw error;
  }
}

async function read(name: SourceName, file: string): Promise<NonNullable<InspectRequest['prefills']>> {
  // One byte past the limit is enough to know that a file is too large.
  const bytes = await buffer(createReadStream(file, { end: MAX_BYTES })).catch((error: unknown) => {
    const code = errorCode(error) ?? 'unknown error';
    throw new CliError(`${file}: ${READ_ERRORS[code] ?? `This file could not be read (${code}).`}`);
  });
  const parsed = runWithTimeout(PARSE_TIMEOUT_MS, () => parseSource(name, bytes));
  const source = 'reply' in parsed ? parsed.reply : ({ problem: { kind: 'too-slow' } } as const);
  if (!('problem' in source)) return source;
  throw new CliError(
    `${file}: ${describeSourceProblem(source.problem, preview, formMessagesFor(form, 'en'))}`,
  );
}

export async function lintFiles(files: LintFiles): Promise<Finding[]> {
  const schema = (await read('schema', files.schema)).value;
  const prefills = files.prefills === undefined ? undefined : await read('prefills', files.prefills);
  const result = await inspectWithTimeout({ schema, prefills }, async (request, timeoutMs) =>
    runWithTimeout(timeoutMs, () => inspect(request)),
  );
  if ('failure' in result) throw new CliError(`${files.schema}: ${preview.tooSlow}`);
  return result.reply.findings;
}
