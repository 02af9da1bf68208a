import { type Command, optionValues, parsePort } from './command';
import { stopOnSignal } from './stop-on-signal';

export function sandboxOptions(args: string[]): { port: number; offersDir?: string } {
  const values = optionValues(sandbox, args);
  return { port: parsePort(values.port ?? '3000'), offersDir: values.offers };
}

export const sandbox: Command = {
  name: 'sandbox',
  usage: 'sandbox [--port N] [--offers DIR]',
  summary: 'Try the wizard on a simulated platform, with no account.',
  options: {
    '--port N': 'The port: 3000 by default, 0 for any free one',
    '--offers DIR': 'A folder of your own offer files, watched for edits',
  },
  async run(args: string[]): Promise<void> {
    const options = sandboxOptions(args);
    // Loaded here so that `serve` never loads the sandbox or its sign-in provider.
    const { startSandbox } = await import('../../sandbox/start-sandbox');
    stopOnSignal((await startSandbox(options)).close);
  },
};
