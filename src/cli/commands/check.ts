import type { Config } from '../../config/config';
import { httpUrl } from '../../lib/http-url';
import { CliError } from '../../server/cli-error';
import { honourProxyVariables } from '../../server/http/upstream';
import { checkApi, checkOffer } from '../check/check-api';
import { checkDeviceFlow } from '../check/check-device-flow';
import { checkOidc } from '../check/check-oidc';
import { checkWorkers } from '../check/check-workers';
import type { Probe } from '../check/probe';
import { createProbe, type Finding, formatFinding, ok, reportUnreachable } from '../check/probe';
import { type Command, optionValues, usageError } from './command';
import { readConfig } from './read-config';

export const check: Command = {
  name: 'check',
  usage: 'check --config FILE [--offer HASH] [--origin URL]',
  summary: 'Find what is wrong with a deployment before a customer does.',
  options: {
    '--config FILE': 'The JSON configuration',
    '--offer HASH': 'An offer that should be open: its hash, or its whole link',
    '--origin URL': "The wizard's public address, to check CORS and its validation workers",
  },
  async run(args: string[]): Promise<void> {
    const values = optionValues(check, args);
    if (!values.config) throw usageError(check, 'check needs a configuration file.');
    const probe = createProbe(values.origin === undefined ? undefined : parseOrigin(values.origin));
    const config = await readConfig(values.config);
    await honourProxyVariables();
    const { apiBaseUrl, basePath } = config;
    const baseUrl = probe.origin + basePath;
    const hash = values.offer?.trim().replace(/.*\/i\/([\w-]+).*/, '$1');

    const sections: Record<string, Finding[] | Promise<Finding[]>> = {
      Config: [ok(`${values.config} is valid.`)],
      'Sign-in': checkSignIn(config, `${baseUrl}auth/callback`, probe),
      API: checkApi(config, probe).catch(reportUnreachable('apiBaseUrl')),
      ...(hash !== undefined && {
        Offer: checkOffer(apiBaseUrl, hash, probe).catch(reportUnreachable('apiBaseUrl')),
      }),
      ...(!probe.isOriginGuessed && {
        Wizard: checkWorkers(baseUrl, probe).catch(reportUnreachable('--origin')),
      }),
    };
    let failures = 0;
    for (const [title, pending] of Object.entries(sections)) {
      const findings = await pending;
      failures += findings.filter(({ level }) => level === 'fail').length;
      console.log([title, ...findings.map(formatFinding), ''].join('\n'));
    }
    console.log(failures === 0 ? 'No check failed.' : `${failures} to fix.`);
    if (failures > 0) process.exitCode = 1;
  },
};

async function checkSignIn(
  { oidc, deviceFlow, proxyApi }: Config,
  redirectUri: string,
  probe: Probe,
): Promise<Finding[]> {
  if (oidc) return checkOidc({ oidc, proxyApi, redirectUri }, probe).catch(reportUnreachable('oidc.issuer'));
  if (deviceFlow)
    return checkDeviceFlow(deviceFlow, proxyApi, probe).catch(reportUnreachable('deviceFlow.baseUrl'));
  return [ok('There is no oidc or deviceFlow, so the embedding site must supply tokens through getToken.')];
}

function parseOrigin(text: string): string {
  if (httpUrl(text)) return new URL(text).origin;
  throw new CliError(
    `--origin must be an http(s) address, such as https://offers.example.com, not "${text}".`,
  );
}
