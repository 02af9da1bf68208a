import { failedWith, unlessRefused } from '../../api/api-error';
import type { Draft } from '../../api/draft';
import { retryDelay } from '../../api/retry';
import type { Claim } from './order-intent';
import type { OrderServices } from './order-services';
import { isOwnDraft } from './own-drafts';

const MAX_CONFLICTS = 3;

/** Takes over an anonymous draft. Undefined when the platform will not accept the token. */
export async function claimDraft(
  { api, pause, account }: OrderServices,
  claim: Claim,
): Promise<Draft | undefined> {
  for (let attempt = 1; ; attempt++) {
    // Reading first also finds a claim that succeeded although its reply was lost.
    const draft = await unlessRefused(api.getDraft(claim.draftId));
    if (draft && draft.status !== 'auth')
      return draft.field_values || isOwnDraft(draft, account) ? draft : undefined;
    try {
      return await api.claim({ id: claim.draftId, etag: draft?.etag ?? claim.etag ?? '*' }, claim.token);
    } catch (error) {
      if (failedWith(error, 409) && attempt < MAX_CONFLICTS) continue;
      if (failedWith(error, 400, 403, 404, 409, 422)) return undefined;
      const delay = retryDelay(error, attempt);
      if (delay === undefined) throw error;
      await pause(delay);
    }
  }
}
