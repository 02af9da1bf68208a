#!/usr/bin/env node
import { version } from '../../package.json';
import { CliError, printFailure } from '../server/cli-error';
import { check } from './commands/check';
import type { Command } from './commands/command';
import { lint } from './commands/lint';
import { sandbox } from './commands/sandbox';
import { serve } from './commands/serve';

const COMMANDS: Command[] = [sandbox, serve, check, lint];

const HELP = `offer-wizard takes a customer from an Akua offer link to a running install.

Commands:
${COMMANDS.map(({ usage, summary }) => `  offer-wizard ${usage}\n      ${summary}`).join('\n')}

Options:
  -h, --help     Show this text, or a command's options
  -v, --version  Show the version`;

async function main(args: string[]): Promise<void> {
  const [name, ...rest] = args;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (args.includes('--version') || args.includes('-v')) {
    console.log(version);
  } else if (name === undefined || name === 'help' || args.includes('--help') || args.includes('-h')) {
    console.log(command ? helpFor(command) : HELP);
  } else if (command) {
    await command.run(rest);
  } else {
    throw new CliError(`There is no command "${name}".\n\n${HELP}`);
  }
}

function helpFor({ usage, summary, options }: Command): string {
  const width = Math.max(...Object.keys(options).map((option) => option.length));
  const lines = Object.entries(options).map(([option, text]) => `  ${option.padEnd(width)}  ${text}`);
  return [`Usage: offer-wizard ${usage}`, '', summary, '', ...lines].join('\n');
}

main(process.argv.slice(2)).catch(printFailure);
