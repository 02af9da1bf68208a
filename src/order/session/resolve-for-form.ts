import { ApiError } from '../../api/api-error';
import type { Offer } from '../../api/offer';
import type { OrderServices } from './order-services';

const MAX_ATTEMPTS = 3;

/**
 * The offer with its pre-fills for certain. Resolving answers a stale token as if it were anonymous, so the reply
 * counts only if the same token is accepted afterwards by a call that does check it.
 */
export async function resolveForForm(
  { credentials, resolve }: OrderServices,
  checkToken: () => Promise<unknown>,
): Promise<Offer> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const token = await credentials.token();
    const offer = await resolve();
    await checkToken();
    if ((await credentials.token()) === token) return offer;
  }
  throw new ApiError('unreadable');
}
