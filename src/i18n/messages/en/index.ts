// SHIM
import { landing } from './landing';
import { form, order } from './order';

export const en = { ...landing, order, form };
