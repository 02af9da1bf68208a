import type { LandingMessages } from '../messages';
import { auth } from './auth';
import { common } from './common';
import { offer } from './offer';

export const landing: LandingMessages = { common, auth, offer };
