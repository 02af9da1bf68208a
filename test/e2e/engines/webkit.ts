import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { findOnPath } from '../../support/chromium';
import { freePort } from '../support/free-port';
import { inShadow } from './customer';

const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
const miniBrowser = libraries.map((name) => `/usr/lib/${name}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);

export const hasWebKit = Boolean(miniBrowser && findOnPath(['WebKitWebDriver']) && findOnPath(['xvfb-run']));

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

/** WebDriver has one current tab and frame, so a view selects its own before each command. */
function viewOf(call, select) {
  const execute = (script) => call('/execute/sync', { script: `return ${script}`, args: [] });
  const evaluate = (script) => select().then(() => execute(script));
  const act = async (script, action, body = {}) =>
    call(`/element/${(await evaluate(script))[ELEMENT]}/${action}`, body);
  const enterFrame = async () =>
    call('/frame', {
      id: await evaluate(inShadow('iframe')),
    });
  const perform = (source) => select().then(() => call('/actions', { actions: [source] }));
  return {
    evaluate,
    click: (script) => act(script, 'click'),
    type: (script, text) => act(script, 'value', { text }),
    frame: () => viewOf(call, enterFrame),
    show: select,
    clickAt: (x, y) =>
      perform({
        type: 'pointer',
        id: 'mouse',
        actions: [
          { type: 'pointerMove', x, y },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    // The driver ignores a second scroll of the same distance from one source.
    wheelAt: (x, y) =>
      perform({
        type: 'wheel',
        id: randomUUID(),
        actions: [{ type: 'scroll', x, y, deltaX: 0, deltaY: 400 }],
      }),
    resize: (width, height) => select().then(() => call('/window/rect', { width, height })),
    open: (url) => select().then(() => call('/url', { url })),
  };
}

/** WebKitGTK over plain WebDriver, on a display of its own, with the popup blocker on. */
export async function startWebKit(_downloads, pageLoadStrategy) {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
    stdio: 'ignore',
    // A process group of its own, so that the display and the browser end with the driver.
    detached: true,
  });
  const exited = once(driver, 'exit');
  const stop = () => process.kill(-driver.pid!) && exited;

  async function request(path, body?) {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await expect(() => request('/status')).toPass({ timeout: 30_000 });
    const options = {
      binary: miniBrowser,
      args: ['--automation', '--javascript-can-open-windows-automatically=false'],
    };
    const { sessionId } = await request('/session', {
      capabilities: { alwaysMatch: { pageLoadStrategy, 'webkitgtk:browserOptions': options } },
    });
    const call = (path, body?) => request(`/session/${sessionId}${path}`, body);
    return {
      tabIds: () => call('/window/handles'),
      tab: (handle) => viewOf(call, () => call('/window', { handle })),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
