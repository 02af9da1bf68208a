import { honourProxyVariables } from '../../server/http/upstream';
import { listen } from '../../server/listen';
import { createWizardApp } from '../../server/wizard-app';
import { type Command, optionValues, parsePort, usageError } from './command';
import { readConfig } from './read-config';
import { stopOnSignal } from './stop-on-signal';

export const serve: Command = {
  name: 'serve',
  usage: 'serve --config FILE [--port N] [--host H]',
  summary: 'Serve the wizard in front of a real platform.',
  options: {
    '--config FILE': 'The JSON configuration',
    '--port N': 'The port: 8080 by default, 0 for any free one',
    '--host H': 'The address to bind: 127.0.0.1 by default, 0.0.0.0 in a container',
  },
  async run(args: string[]): Promise<void> {
    const values = optionValues(serve, args);
    if (!values.config) throw usageError(serve, 'serve needs a configuration file.');
    const port = parsePort(values.port ?? '8080');
    const config = await readConfig(values.config);
    await honourProxyVariables();
    const app = createWizardApp(config);
    const listener = await listen(values.host || '127.0.0.1', port);
    listener.serve(app.fetch);
    stopOnSignal(listener.close);
    console.log(`offer-wizard is serving at ${listener.url}${config.basePath}`);
  },
};
