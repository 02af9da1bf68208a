import { defineElement } from './define-element';

// The path ends in `.js` because it reaches the declarations, where `nodenext` insists on it.
export type * from './public-types.js';

defineElement();
