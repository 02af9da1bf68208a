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
};
