import { type ParseArgsConfig, parseArgs } from 'node:util';
import { CliError } from '../../server/cli-error';

export interface Command {
  name: string;
  usage: string;
  summary: string;
  /** Help text by option, such as `--port N`. */
  options: Record<string, string>;
  /** Throws a CliError, or sets `process.exitCode`, to fail. */
  run(args: string[]): Promise<void>;
}

export function usageError(command: Command, problem: string): CliError {
  return new CliError(`${problem}\nUsage: offer-wizard ${command.usage}`);
}

/** Node's `parseArgs`, with the command's usage in place of a stack trace. */
export function parseOptions<T extends ParseArgsConfig>(
  command: Command,
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw usageError(command, error instanceof Error ? error.message : String(error));
  }
}

/** Parses the options that the command's help lists. Each of them takes a value. */
export function optionValues(command: Command, args: string[]): Record<string, string | undefined> {
  const names = Object.keys(command.options).map((option) => option.replace(/^--| .*/g, ''));
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' } as const]));
  return parseOptions(command, { args, options }).values;
}

export function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new CliError(`--port must be a number from 0 to 65535, not "${text}". 0 picks a free port.`);
}
