import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { findOnPath } from '../../support/chromium';
import { freePort } from './free-port';

export const nginxPath = findOnPath(['nginx']) ?? ['/usr/sbin/nginx'].find(existsSync);

/** Deploys dist/client as docs/deploying.md says, editing only the settings at the top of the site's `file`. */
export async function startNginx(folder, config, base, { file, omit = '' }) {
  const root = join(folder.path, 'www');
  cpSync('dist/client', join(root, base), { recursive: true });
  folder.write(join('www', base, 'config.json'), config);
  // Started by root, nginx reads the files as another user.
  chmodSync(folder.path, 0o755);

  const address = `127.0.0.1:${await freePort()}`;
  const site = readFileSync(file, 'utf8')
    .replace(omit, '')
    .replace('listen 8080;', `listen ${address};`)
    .replace('/var/www/offer-wizard', root)
    .replace('$wizard_base "/"', `$wizard_base "${base}"`)
    .replace('https://api.akua.dev https://id.example.com', new URL(config.apiBaseUrl).origin);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  );
  const main = folder.write(
    'nginx.conf',
    `daemon off; pid nginx.pid; error_log stderr; events {}
    http {
      types { text/html html; text/css css; text/javascript js; application/json json; image/svg+xml svg; }
      ${temporary.join(' ')}
      include ${folder.write('site.conf', site)};
    }`,
  );
  const child = spawn(nginxPath, ['-p', dirname(main), '-c', main, '-e', 'stderr'], { stdio: 'inherit' });
  const exited = once(child, 'exit');
  const url = `http://${address}`;
  const stop = () => {
    child.kill();
    return exited;
  };
  const health = () => fetch(`${url}/healthz`).then(({ status }) => status, String);
  await expect
    .poll(health)
    .toBe(200)
    .catch((error) => stop().then(() => Promise.reject(error)));
  return { url, stop };
}
