import * as v from 'valibot';
import type { SafeStorage } from '../lib/safe-storage';
import { PENDING_SIGN_IN } from './pending-sign-in';

const RecoveredSchema = v.looseObject({ silent: v.literal(false), savedAt: v.number() });

/**
 * True, once, if the customer asked for this sign-in and it was finished from the device's copy.
 * It has a file of its own so that the landing page does not load it.
 */
export function takeRecoveredSignIn(tabStorage: SafeStorage): boolean {
  const recovered = tabStorage.read(PENDING_SIGN_IN, RecoveredSchema);
  if (recovered) tabStorage.write(PENDING_SIGN_IN, { ...recovered, savedAt: undefined });
  return recovered !== undefined;
}
