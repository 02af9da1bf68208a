/** Shown by the element on the host's page. Every language ships in `embed.js`, so keep them short. */
export const embed = {
  install: 'Install',
  close: 'Close',
  newTab: 'Open this offer in a new tab',
};
