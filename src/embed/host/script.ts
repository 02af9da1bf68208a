import { defineElement } from './define-element';

// The entry of `embed.js`, which is served from the wizard's own folder.
defineElement((document.currentScript as HTMLScriptElement | null)?.src.replace(/\/[^/?#]*([?#].*)?$/, ''));
