import { CliError } from '../../server/cli-error';
import { type Command, parseOptions, usageError } from './command';

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(lint, {
    args,
    allowPositionals: true,
    options: { prefills: { type: 'string' }, json: { type: 'boolean' } },
  });
  const [schema, ...others] = positionals;
  if (!schema) throw usageError(lint, 'lint needs a schema file.');
  if (others.length > 0) throw usageError(lint, 'lint takes one schema. Pre-fills go after --prefills.');
  const files = { schema, prefills: values.prefills };
  // The form and its validator would slow the start of every other command.
  const { lintFiles } = await import('../lint/lint-files');
  const { reportAsJson, reportAsText } = await import('../lint/report');
  const findings = await lintFiles(files);
  console.log((values.json ? reportAsJson : reportAsText)(findings, files));
  if (findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

export const lint: Command = {
  name: 'lint',
  usage: 'lint SCHEMA [--prefills FILE] [--json]',
  summary: 'List what to fix in a package schema and its pre-fills. Exits with 1 on errors.',
  options: {
    SCHEMA: 'JSON Schema, or OpenAPI with components.schemas.Input, as JSON or YAML',
    '--prefills FILE': "The offer's field_values, as JSON or YAML",
    '--json': 'Print one JSON object',
  },
  run: (args: string[]): Promise<void> =>
    run(args).catch(async (error: unknown) => {
      const { failureAsJson } = await import('../lint/report');
      if (error instanceof CliError && args.includes('--json')) console.log(failureAsJson(error.message));
      throw error;
    }),
};
