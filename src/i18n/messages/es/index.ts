import type { Messages } from '../messages';
import { embed } from './embed';
import { form } from './form';
import { landing } from './landing';
import { order } from './order';
import { preview } from './preview';

export const es: Messages = { ...landing, order, form, preview, embed };
