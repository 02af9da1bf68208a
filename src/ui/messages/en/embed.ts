export const embed = {
  openInNewTab: 'Open this offer in a new tab',
};

/** Shown by the element on the host's page. Every language ships in `embed.js`, so keep them short. */
export const embedHost = {
  install: 'Install',
  close: 'Close',
  newTab: 'Open this offer in a new tab',
};
