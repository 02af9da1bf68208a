import type { SignInKind } from '../../sandbox/sandbox-app';
import { type Command, optionValues, parsePort, usageError } from './command';
import { stopOnSignal } from './stop-on-signal';

export function sandboxOptions(args: string[]): { port: number; offersDir?: string; signIn: SignInKind } {
  const values = optionValues(sandbox, args);
  const signIn = values['sign-in'] ?? 'oidc';
  if (signIn !== 'oidc' && signIn !== 'device')
    throw usageError(sandbox, `--sign-in must be oidc or device, not "${signIn}".`);
  return { port: parsePort(values.port ?? '3000'), offersDir: values.offers, signIn };
}

export const sandbox: Command = {
  name: 'sandbox',
  usage: 'sandbox [--port N] [--offers DIR] [--sign-in KIND]',
  summary: 'Try the wizard on a simulated platform, with no account.',
  options: {
    '--port N': 'The port: 3000 by default, 0 for any free one',
    '--offers DIR': 'A folder of your own offer files, watched for edits',
    '--sign-in KIND': 'How the wizard signs customers in: oidc by default, or device',
  },
  async run(args: string[]): Promise<void> {
    const options = sandboxOptions(args);
    // Loaded here so that `serve` never loads the sandbox or its sign-in provider.
    const { startSandbox } = await import('../../sandbox/start-sandbox');
    stopOnSignal((await startSandbox(options)).close);
  },
};
