import { auth } from './auth';
import { common } from './common';
import { embed } from './embed';
import { form } from './form';
import { offer } from './offer';
import { order } from './order';
import { preview } from './preview';

export const en = { common, auth, offer, order, form, preview, embed };
