import { httpUrl } from '../../lib/http-url';
import { CliError } from '../cli-error';

/** Proxies are often given as `host:port`. The value is never printed, because it can hold a password. */
function proxyAddress(name: string): string {
  const value = (process.env[name.toLowerCase()] || process.env[name] || '').trim();
  const address = value && httpUrl(value.includes('://') ? value : `http://${value}`);
  if (address !== undefined) return address;
  throw new CliError(`${name} must be an http(s) address, such as http://proxy.example.com:3128.`);
}

/** A `fetch` that honours HTTPS_PROXY, HTTP_PROXY and NO_PROXY, as Node 20's own does not. Undefined if none is set. */
export async function proxiedFetch(): Promise<typeof fetch | undefined> {
  const httpProxy = proxyAddress('HTTP_PROXY');
  const httpsProxy = proxyAddress('HTTPS_PROXY');
  if (!httpProxy && !httpsProxy) return undefined;
  const undici = await import('undici');
  // Many proxies allow CONNECT to port 443 only, so plain http is not tunnelled.
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false });
  // The package's types for requests and responses differ from the DOM's only in name.
  return ((url: string, init: object) =>
    undici.fetch(url, { ...init, dispatcher })) as unknown as typeof fetch;
}
