import { readFile } from 'node:fs/promises';
import * as v from 'valibot';
import { configProblems, jsonProblem } from '../../config/config-problems';
import { type ServerConfig, ServerConfigSchema } from '../../config/server-config';
import { decodeText } from '../../lib/decode-text';
import { CliError, errorCode } from '../../server/cli-error';

const READ_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path after --config.',
  EISDIR: 'this is a folder. Give the JSON file in it.',
  EACCES: 'this user may not read the file. Check its permissions.',
};

/** The config in the file, or a CliError with a line for each problem. */
export async function readConfig(path: string): Promise<ServerConfig> {
  const fail = (problems: string[]): never => {
    throw new CliError(problems.map((problem) => `${path}: ${problem}`).join('\n'));
  };
  const bytes = await readFile(path).catch((error: unknown) =>
    fail([READ_ERRORS[errorCode(error) ?? ''] ?? `the file cannot be read (${errorCode(error)}).`]),
  );
  const text = decodeText(bytes);
  const syntax = jsonProblem(text);
  if (syntax) fail([syntax]);
  const input: unknown = JSON.parse(text);
  const problems = configProblems(input);
  return problems.length > 0 ? fail(problems) : v.parse(ServerConfigSchema, input);
}
