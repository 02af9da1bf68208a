import { afterEach, expect, test, vi } from 'vitest';
import { loadChunk } from '../../src/lib/load-chunk';

afterEach(() => void vi.unstubAllGlobals());

test('a chunk that fails long after a reload does not reload the page again', async () => {
  const reload = vi.fn();
  vi.stubGlobal('navigator', { onLine: true });
  vi.stubGlobal('location', { reload });
  vi.stubGlobal('performance', { now: () => 600_000, getEntriesByType: () => [{ type: 'reload' }] });
  await expect(loadChunk(() => Promise.reject(new Error('Gone')))).rejects.toThrow('Gone');
  expect(reload).not.toHaveBeenCalled();
});
