// @vitest-environment jsdom
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { createChunk, readChunk } from '../../src/lib/chunk';

afterEach(() => void vi.unstubAllGlobals());

const gone = () => vi.fn().mockRejectedValue(new Error('Gone'));

const Content = ({ chunk }) => readChunk<string>(chunk);

function stubPage(type, onLine = true) {
  const reload = vi.fn();
  vi.stubGlobal('navigator', { onLine });
  vi.stubGlobal('location', { reload });
  vi.stubGlobal('performance', { now: () => 600_000, getEntriesByType: () => [{ type }] });
  return reload;
}

test('a chunk that the page cannot do without reloads the page', async () => {
  const reload = stubPage('navigate');
  void createChunk(gone(), 'reload').load();
  await vi.waitFor(() => expect(reload).toHaveBeenCalledOnce());
});

test('a chunk that fails long after a reload does not reload the page again, and can be retried', async () => {
  const reload = stubPage('reload');
  const importModule = gone();
  const chunk = createChunk(importModule, 'reload');
  await expect(chunk.load()).rejects.toThrow('Gone');
  expect(reload).not.toHaveBeenCalled();
  importModule.mockResolvedValue('module');
  expect(await chunk.load()).toBe('module');
});

test('offline, the reload waits for the connection', async () => {
  const reload = stubPage('reload', false);
  void createChunk(gone(), 'reload').load();
  await new Promise((resolve) => setTimeout(resolve));
  expect(reload).not.toHaveBeenCalled();
  dispatchEvent(new Event('online'));
  await vi.waitFor(() => expect(reload).toHaveBeenCalledOnce());
});

test('a chunk with a fallback gives that, never reloads, and tries again the next time', async () => {
  const reload = stubPage('navigate');
  const importModule = gone();
  const chunk = createChunk(importModule, { fallback: 'plain' });
  expect(await chunk.load()).toBe('plain');
  expect(reload).not.toHaveBeenCalled();
  importModule.mockResolvedValue('module');
  expect(await chunk.load()).toBe('module');
});

test('a failed preload is ignored, and loading tries again', async () => {
  const reload = stubPage('navigate');
  const chunk = createChunk(gone().mockRejectedValueOnce(new Error()).mockResolvedValue('module'), 'reload');
  expect(await chunk.preload()).toBeUndefined();
  expect(await chunk.load()).toBe('module');
  expect(reload).not.toHaveBeenCalled();
});

test('a preloaded chunk renders without suspending', async () => {
  const chunk = createChunk(async () => 'module', 'reload');
  await chunk.preload();
  expect(renderToString(<Content chunk={chunk} />)).toBe('module');
});
