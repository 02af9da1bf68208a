import { expect, test, vi } from 'vitest';
import { ApiError } from '../../src/api/api-error';
import { trackDraft } from '../../src/order/session/draft-tracker';

const draft = (status, etag, updated_at = 100): any => ({ id: 'draft', status, etag, updated_at });
const track = (first, read) => trackDraft(first, read, async () => {});

test('a read that was overtaken within the same second is dropped', async () => {
  let answer;
  const tracker = track(
    draft('workspace', 'a'),
    () =>
      new Promise((resolve) => {
        answer = resolve;
      }),
  );
  const slowRead = tracker.refresh();
  await tracker.advance(['workspace'], async () => draft('compute', 'b'));
  answer(draft('workspace', 'a'));
  expect((await slowRead).status).toBe('compute');
});

test('a lagging read from the same second does not move the draft back, but a later change does', async () => {
  const read = vi
    .fn()
    .mockResolvedValueOnce(draft('configure', 'b'))
    .mockResolvedValue(draft('configure', 'c', 101));
  const tracker = track(draft('payment', 'a'), read);
  expect((await tracker.refresh()).status).toBe('payment');
  expect((await tracker.refresh()).status).toBe('configure');
});

test('a write that is applied after its reply is waited for, not repeated', async () => {
  const send = vi.fn().mockResolvedValue(draft('configure', 'b'));
  const read = vi
    .fn()
    .mockResolvedValueOnce(draft('configure', 'b'))
    .mockResolvedValue(draft('install', 'c'));
  const tracker = track(draft('configure', 'a'), read);
  await tracker.advance(['configure'], send);
  expect([tracker.draft.get().status, send.mock.calls.length]).toEqual(['install', 1]);
});

test('a conflict repeats the write with the new etag', async () => {
  const send = vi.fn().mockRejectedValueOnce(new ApiError(409)).mockResolvedValue(draft('install', 'c'));
  await track(draft('configure', 'a'), async () => draft('configure', 'b')).advance(['configure'], send);
  expect(send.mock.calls.map(([{ etag }]) => etag)).toEqual(['a', 'b']);
});

test.each(['network', 409, 422, 503] as const)(
  'after a failure of %s, a draft that has moved on is not written again',
  async (status) => {
    const send = vi.fn().mockRejectedValue(new ApiError(status));
    const tracker = track(draft('configure', 'a'), async () => draft('install', 'b'));
    await tracker.advance(['configure'], send);
    expect(send).toHaveBeenCalledOnce();
    expect(tracker.draft.get().status).toBe('install');
  },
);

test.each(['network', 409, 422] as const)(
  'a failure of %s that persists reaches the customer',
  async (status) => {
    const tracker = track(draft('configure', 'a'), async () => draft('configure', 'a'));
    await expect(
      tracker.advance(['configure'], () => Promise.reject(new ApiError(status))),
    ).rejects.toMatchObject({ status });
  },
);
