import { auth } from './auth';
import { common } from './common';
import { offer } from './offer';

export const landing = { common, auth, offer };
