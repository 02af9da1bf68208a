export const common = {
  continue: 'Continue',
  back: 'Back',
  retry: 'Retry',
  reload: 'Reload the page',
  loading: 'Loading…',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'Could not copy. Select the text and copy it yourself.',
  newTab: '(opens in a new tab)',
  support: 'Contact support',
  offline: 'You are offline. We will carry on as soon as you are back.',
  crashed: {
    title: 'This page ran into a problem',
    body: 'Your order and your saved answers are safe. Reload the page to carry on.',
  },
  notStarted: {
    title: 'This page could not start',
    body: 'Part of it did not load. Check your connection and try again. If this keeps happening, tell whoever sent you the link.',
  },
};
