// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { defineElement } from '../../src/embed/host/define-element';
import { OfferWizard } from '../../src/embed/react/offer-wizard';

const ORIGIN = 'https://wizard.example.com';
const BASE = `${ORIGIN}/shop`;

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** Plays the wizard's side of the only frame in `parent`, or else in the only element on the page. */
async function wizardSide(parent?) {
  await settle();
  const frames = (parent ?? document.querySelector('offer-wizard')!.shadowRoot).querySelectorAll('iframe');
  expect(frames).toHaveLength(1);
  // jsdom gives a frame in a shadow tree no window.
  const source = { postMessage: vi.fn() };
  Object.defineProperty(frames[0], 'contentWindow', { value: source, configurable: true });
  const say = (message, forged = {}) => {
    const data = { protocol: 'offer-wizard/1', ...message };
    dispatchEvent(Object.assign(new Event('message'), { origin: ORIGIN, source, data, ...forged }));
    return settle();
  };
  return { frame: frames[0], heard: source.postMessage, say };
}

function addElement(properties) {
  return document.body.appendChild(Object.assign(document.createElement('offer-wizard'), properties));
}

afterEach(() => {
  cleanup();
  document.body.replaceChildren();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test('properties count from before the element is defined, and everything goes to the wizard’s origin', async () => {
  expect(customElements.get('offer-wizard')).toBeUndefined();
  addElement({ offer: ' aB3 ', baseUrl: `${BASE}/`, theme: 'dark', getToken: async () => 'secret' });
  defineElement();
  const { frame, heard, say } = await wizardSide();
  expect(frame.src).toBe(`${BASE}/i/aB3#host=${encodeURIComponent(location.origin)}`);
  await say({ type: 'hello' });
  await say({ type: 'getToken', id: 7 });
  expect(heard.mock.calls).toEqual([
    [expect.objectContaining({ type: 'settings', theme: 'dark', hasGetToken: true }), ORIGIN],
    [expect.objectContaining({ type: 'token', id: 7, token: 'secret' }), ORIGIN],
  ]);
});

test.each([undefined, 'javascript:alert(1)', 'http://'])(
  'base-url %s loads nothing and says so',
  async (baseUrl) => {
    defineElement();
    const complaint = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const element = addElement({ offer: 'aB3', baseUrl });
    await settle();
    expect(element.shadowRoot.querySelector('iframe')).toBeNull();
    expect(complaint.mock.calls.join()).toContain('needs base-url');
  },
);

test('a message of the wrong origin, source or shape is ignored, and extra fields are dropped', async () => {
  const [getToken, onComplete] = [vi.fn(), vi.fn()];
  render(<OfferWizard offer="aB3" baseUrl={BASE} getToken={getToken} onComplete={onComplete} />);
  const { say } = await wizardSide();
  const complete = { type: 'complete', installId: 'i', urls: ['https://app.example.com'] };
  for (const message of [complete, { type: 'getToken', id: 1 }]) {
    await say(message, { origin: `${ORIGIN}.example.net` });
    await say(message, { source: window });
    await say(message, { data: null });
    await say({ ...message, protocol: 'other' });
    await say({ ...message, urls: [1], id: '1' });
  }
  expect([getToken.mock.calls, onComplete.mock.calls]).toEqual([[], []]);
  await say({ ...complete, values: 'typed' });
  expect(onComplete.mock.calls).toEqual([
    [{ offer: 'aB3', installId: 'i', urls: complete.urls, ready: true }],
  ]);
});

test('under StrictMode there is one frame, one call of each handler, and the latest props count', async () => {
  const [stale, onStep] = [vi.fn(), vi.fn()];
  const ref = createRef<any>();
  const app = (props) => (
    <StrictMode>
      <OfferWizard ref={ref} offer="aB3" baseUrl={BASE} className="box" {...props} />
    </StrictMode>
  );
  const { rerender, unmount } = render(app({ onStep: stale, getToken: stale, lang: 'de' }));
  const { frame, heard, say } = await wizardSide();
  rerender(app({ onStep, getToken: () => 'fresh' }));
  await say({ type: 'step', step: 'offer' });
  await say({ type: 'getToken', id: 1 });
  expect(onStep.mock.calls).toEqual([[{ offer: 'aB3', step: 'offer' }]]);
  expect(heard).toHaveBeenLastCalledWith(expect.objectContaining({ token: 'fresh' }), ORIGIN);
  expect(stale).not.toHaveBeenCalled();
  expect([frame.isConnected, ref.current.className, ref.current.hasAttribute('lang')]).toEqual([
    true,
    'box',
    false,
  ]);

  unmount();
  await settle();
  expect(frame.parentNode).toBeNull();
});

describe('signOut()', () => {
  const signOutsIn = (heard) => heard.mock.calls.filter(([{ type }]) => type === 'signOut');

  function mount(props = {}) {
    const ref = createRef<any>();
    const { unmount } = render(<OfferWizard ref={ref} offer="aB3" baseUrl={BASE} {...props} />);
    const done = vi.fn();
    return { unmount, done, signOut: () => ref.current.signOut().then(done) };
  }

  test('waits for a loading frame, asks a reloaded one again, and resolves on the answer', async () => {
    const { signOut, done } = mount();
    signOut();
    const { heard, say } = await wizardSide();
    await say({ type: 'hello' });
    expect(signOutsIn(heard)).toHaveLength(0);
    await say({ type: 'ready' });
    expect(signOutsIn(heard)).toHaveLength(1);
    for (const type of ['leaving', 'hello', 'ready']) await say({ type });
    expect(signOutsIn(heard)).toHaveLength(2);
    expect(done).not.toHaveBeenCalled();
    await say({ type: 'signedOut' });
    expect(done).toHaveBeenCalledOnce();
    for (const type of ['leaving', 'hello', 'ready']) await say({ type });
    expect(signOutsIn(heard)).toHaveLength(2);
  });

  test('is finished by a hidden frame if the element is removed first', async () => {
    const { signOut, done, unmount } = mount();
    await (await wizardSide()).say({ type: 'ready' });
    signOut();
    unmount();
    const { frame, heard, say } = await wizardSide(document);
    for (const type of ['hello', 'ready', 'signedOut']) await say({ type });
    expect(heard.mock.calls.map(([{ type }]) => type)).toEqual(['settings', 'signOut']);
    expect(done).toHaveBeenCalledOnce();
    expect(frame.isConnected).toBe(false);
  });

  test('resolves without an answer, and still reaches a frame that is ready later', async () => {
    const { signOut, done } = mount();
    const { heard, say } = await wizardSide();
    vi.useFakeTimers();
    signOut();
    await vi.advanceTimersByTimeAsync(5000);
    vi.useRealTimers();
    expect(done).toHaveBeenCalledOnce();
    await say({ type: 'ready' });
    expect(signOutsIn(heard)).toHaveLength(1);
    await say({ type: 'signedOut' });
  });
});

test('complete comes again only when the app is ready, or ready at other addresses', async () => {
  const onComplete = vi.fn();
  render(<OfferWizard offer="aB3" baseUrl={BASE} onComplete={onComplete} />);
  const { say } = await wizardSide();
  const waiting = { installId: undefined, urls: [], ready: false, reference: 'first' };
  const ready = { ...waiting, installId: 'i', ready: true };
  const withAddress = { ...ready, urls: ['https://app.example.com'] };
  const another = { ...waiting, reference: 'second' };
  for (const report of [waiting, { ...waiting, installId: 'i' }, ready, waiting, ready, withAddress, another])
    await say({ type: 'complete', ...report });
  expect(onComplete.mock.calls).toEqual(
    [waiting, ready, withAddress, another].map((report) => [{ offer: 'aB3', ...report }]),
  );
});
