import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { startCli } from '../e2e/support/start-cli';
import { configFile } from '../server/support/config-file';
import { stubServer } from '../server/support/stub-server';
import { runCli } from '../support/run-cli';

const configFor = (api) =>
  configFile({ apiBaseUrl: api.url, proxyApi: true, embedOrigins: ['https://market.example'] });

test('--version and --help', async () => {
  expect(await runCli('--version')).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  expect((await runCli('--help')).stdout).toMatch(/offer-wizard serve --config.*offer-wizard check/s);
  expect((await runCli('serve', '--help')).stdout).toMatch(/--host H +The address to bind/);
});

test.each([
  [['srve'], 'There is no command "srve"'],
  [['serve'], 'serve needs a configuration file.\nUsage:'],
  [['serve', '--confg', 'x'], "Unknown option '--confg'"],
  [['serve', '--config', 'x', '--port', '70000'], '--port must be a number'],
  [['serve', '--config', 'package.json'], 'package.json: apiBaseUrl is missing'],
  [['check', '--config', 'x', '--origin', 'example.com'], '--origin must be an http(s) address'],
])('%j stops with a message and no stack trace', async (args, message) => {
  const { code, stderr } = await runCli(...args);
  expect(code).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a taken port is named', async () => {
  const other = await stubServer(() => ({}));
  const { port } = new URL(other.url);
  expect(await runCli('serve', '--config', configFor(other), '--port', port)).toMatchObject({
    code: 1,
    stderr: `Port ${port} is already in use. Stop what uses it, or choose another with --port.\n`,
  });
});

test('SIGTERM refuses new connections, drops unused ones and finishes the request in flight', async () => {
  let release: () => void;
  const api = await stubServer(
    () => new Promise((resolve) => (release = () => resolve({ body: { data: [] } }))),
  );
  const wizard = await startCli(['serve', '--config', configFor(api), '--port', '0']);
  onTestFinished(wizard.stop);
  const unused = connect(Number(new URL(wizard.url).port), '127.0.0.1');
  await once(unused, 'connect');
  const inFlight = fetch(`${wizard.url}/api/workspaces`);
  await expect.poll(() => api.requests.length, { timeout: 20_000 }).toBe(1);

  const stopped = wizard.stop();
  await once(unused.resume(), 'close');
  await expect(fetch(`${wizard.url}/healthz`)).rejects.toThrow();
  release();
  expect(await (await inFlight).json()).toEqual({ data: [] });
  expect(await stopped).toBe(0);
});
