import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { callUpstream, honourProxyVariables } from '../../src/server/http/upstream';
import { captureWarnings, startWizard } from './support/start-wizard';
import { stubServer } from './support/stub-server';

beforeEach(() => {
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY']) {
    vi.stubEnv(name, undefined);
    vi.stubEnv(name.toLowerCase(), undefined);
  }
});

afterEach(() => vi.unstubAllEnvs());

async function setVariables(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value as string);
  await honourProxyVariables();
}

/** A proxy that tunnels to this machine only, and records what it is asked for. */
async function startProxy() {
  const asked = [];
  const server = createServer(({ method, url }, response) => {
    asked.push(`${method} ${url}`);
    response.end('{"from":"proxy"}');
  }).on('connect', ({ url, headers }, client) => {
    asked.push([`CONNECT ${url}`, headers['proxy-authorization']].join(' ').trim());
    const target = connect(Number(url!.split(':')[1]), '127.0.0.1');
    client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
    client
      .on('error', () => {})
      .pipe(target)
      .on('error', () => {})
      .pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { asked, host: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Calls the API and the provider through the wizard. Both are at an https address that speaks no TLS. */
async function callBoth() {
  const warnings = captureWarnings();
  const baseUrl = (await stubServer(() => ({}))).url.replace('http:', 'https:');
  const url = await startWizard({
    apiBaseUrl: baseUrl,
    proxyApi: true,
    deviceFlow: { baseUrl, clientId: 'w' },
  });
  for (const path of ['workspaces', 'sign-in/get-session']) await fetch(`${url}/api/${path}`);
  // Only a connection that reached the target can fail in the handshake.
  expect(warnings()).toEqual([expect.stringContaining('ERR_SSL'), expect.stringContaining('ERR_SSL')]);
  return new URL(baseUrl).host;
}

test.each([
  ['HTTPS_PROXY', 'http://', ''],
  ['https_proxy', '', ''],
  ['HTTPS_PROXY', 'http://me:pw@', ` Basic ${btoa('me:pw')}`],
])('%s=%sHOST tunnels the API and sign-in calls', async (name, prefix, credentials) => {
  const proxy = await startProxy();
  await setVariables({ [name]: prefix + proxy.host, NO_PROXY: '.internal.example' });
  const tunnel = `CONNECT ${await callBoth()}${credentials}`;
  expect(proxy.asked).toEqual([tunnel, tunnel]);
});

test.each(['internal.example, 127.0.0.1', '*'])('NO_PROXY=%s goes direct', async (NO_PROXY) => {
  const proxy = await startProxy();
  await setVariables({ HTTPS_PROXY: proxy.host, NO_PROXY });
  await callBoth();
  expect(proxy.asked).toEqual([]);
});

test('plain http goes through HTTP_PROXY only', async () => {
  const [proxy, api] = [await startProxy(), await stubServer(() => ({ body: { from: 'api' } }))];
  const source = async () => JSON.parse(String((await callUpstream(`${api.url}/v1`, 5000)).body)).from;
  await setVariables({ HTTPS_PROXY: proxy.host });
  expect(await source()).toBe('api');
  await setVariables({ HTTP_PROXY: proxy.host });
  expect(await source()).toBe('proxy');
  expect(proxy.asked).toEqual([`GET ${api.url}/v1`]);
});

test('a proxy that cannot be used is named, without its password', async () => {
  await expect(setVariables({ HTTPS_PROXY: 'socks5://me:pw@127.0.0.1:1080' })).rejects.toThrow(
    /^HTTPS_PROXY must be an http\(s\) address, such as [^@]*$/,
  );
});
