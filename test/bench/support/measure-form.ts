import { median } from './report';

const SLOWDOWN = 4;
const TEXT_INPUT = 'input[type=text]:not([readonly])';

// A message posted from an animation frame is handled just after that frame has been painted.
const PROBES = `
  const afterPaint = (then) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => then(performance.now());
    port2.postMessage(0);
  });
  window.painted = () => new Promise(afterPaint);
  window.paintedWhen = (isReady) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!isReady()) return;
      observer.disconnect();
      afterPaint(resolve);
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  window.usable = paintedWhen(() => document.querySelector('form button[type=submit]'));
  addEventListener('keydown', ({ timeStamp }) => {
    window.keyToPaint = new Promise((resolve) =>
      addEventListener('input', () => afterPaint((now) => resolve(now - timeStamp)), { once: true, capture: true }));
  }, true);
`;

async function workerHeap(session) {
  const { targetInfos } = await session.send('Target.getTargets');
  const worker = targetInfos.find(({ type, url }) => type === 'worker' && url.includes('validation.worker'));
  if (!worker) return 0;
  const { sessionId } = await session.send('Target.attachToTarget', {
    targetId: worker.targetId,
    flatten: false,
  });
  let lastId = 0;
  const ask = (method) =>
    new Promise<any>((resolve, reject) => {
      const id = ++lastId;
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const reply = JSON.parse(message);
        if (reply.id === id) reply.error ? reject(new Error(reply.error.message)) : resolve(reply.result);
      });
      session
        .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) })
        .catch(reject);
    });
  await ask('HeapProfiler.collectGarbage');
  return (await ask('Runtime.getHeapUsage')).usedSize;
}

async function typeKeys(page, keys) {
  await page.locator(TEXT_INPUT).first().focus();
  const times = [];
  for (let key = 0; key < keys; key++) {
    // Held as a finger holds it, so that neither the release nor our own question runs before the paint.
    await page.keyboard.press('a', { delay: 80 });
    times.push(await page.evaluate('keyToPaint'));
    await page.waitForTimeout(50);
  }
  const typed = await page.evaluate('document.activeElement.value');
  if (!typed.includes('a'.repeat(keys))) throw new Error('The page lost keystrokes.');
  return median(times);
}

/**
 * Loads a form in a fresh profile with the CPU slowed, types in its first text field, and measures the heap.
 * `script` runs in the page before its own scripts. `prepare` runs before the typing, and is not timed.
 */
export async function measureForm(browser, url, { keys, script = '', prepare, review }: any) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(180_000);
  // A new window starts browser processes of its own, which would compete with the page.
  await page.waitForTimeout(1500);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.addInitScript(PROBES + script);
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction('window.usable');
  const usable = await page.evaluate('usable');
  await prepare?.(page);
  await page.waitForTimeout(1200);
  const key = await typeKeys(page, keys);
  const controls = await page.evaluate('document.querySelectorAll("input, select, textarea").length');

  await session.send('HeapProfiler.collectGarbage');
  const heap = (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
  const worker = (await workerHeap(session)) / 1e6;

  let checked = Number.NaN;
  if (review) {
    checked = await page.evaluate(`(async () => {
      const start = performance.now();
      document.querySelector('button[type=submit]').click();
      while (!document.querySelector('.review-section, .form-summary')) await painted();
      return (await painted()) - start;
    })()`);
  }
  await page.close();
  return { usable, key, heap, worker, checked, controls };
}
