import type { Messages } from '../messages';
import { deviceFlow } from './device-flow';
import { embed } from './embed';
import { form } from './form';
import { landing } from './landing';
import { oldBrowser } from './old-browser';
import { order } from './order';

export const es: Messages = { ...landing, order, form, embed, deviceFlow, oldBrowser };
