import { defineElement } from './define-element';

// The path ends in `.js` because it is copied into the declarations, where `nodenext` requires it.
export type * from './public-types.js';

defineElement();
