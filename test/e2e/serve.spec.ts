import { runCli } from '../support/run-cli';
import { installThrough, test } from './support/deployment';
import { expect } from './support/fixtures';

test('a whole install through the proxy, under a prefix, logs nothing private', async ({
  page,
  sandbox,
  email,
  serve,
}) => {
  const wizard = await serve({ proxyApi: true, basePath: '/shop/offers/' });
  const direct = [];
  page.on(
    'request',
    (request) => request.url().startsWith(`${sandbox.url}/v1`) && direct.push(request.url()),
  );

  await installThrough(`${wizard.url}/shop/offers/`, { page, sandbox, email });
  expect(direct).toEqual([]);
  // A token, an answer, a link or a sign-in code.
  expect(wizard.output()).not.toMatch(/eyJ|typed-by-the-customer|\/i\/|short_hash|code=/);
});

test('check passes against a real provider, and notices a wrong client', async ({
  folder,
  platformConfig,
}) => {
  const check = (config) =>
    runCli('check', '--config', folder.write('check.json', config), '--offer', 'freeNote');
  expect(await check(platformConfig)).toMatchObject({
    code: 0,
    stdout: expect.not.stringMatching(/WARN|FAIL/),
  });
  const oidc = { ...platformConfig.oidc, clientId: 'another' };
  expect((await check({ ...platformConfig, oidc })).stdout).toMatch(/FAIL.*clientId/);
});
