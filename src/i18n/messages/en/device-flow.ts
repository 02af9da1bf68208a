export const deviceFlow = {
  code: 'Your code',
  open: 'Open the approval page',
  openAgain: 'Open the approval page again',
  elsewhere: 'Or enter the code on any device at',
  cancel: 'Cancel',
  status: {
    pending: 'Waiting for your approval. This page carries on by itself.',
    slowed:
      'Still waiting. The sign-in service asked us to check less often, so it may take a few seconds after you approve.',
    unreachable: 'We cannot reach the sign-in service just now, and will keep trying.',
  },
  signOutOffer:
    'This sign-in stays valid after you close the tab. Once you have opened or saved your app’s address, sign out to end it. Your app keeps running.',
  signOutNow: 'Sign out and end the session',
};
