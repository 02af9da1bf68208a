export const auth = {
  signingIn: 'Signing you in…',
  signedInAs: (email: string) => `Signed in as ${email}`,
  signOut: 'Sign out',
  signedOut: 'You are signed out, and your session has ended.',
  signInAgain: 'Sign in again',
  expired: 'Your sign-in has run out. Sign in again to carry on: your answers are kept.',
  finishInPopup: 'Finish signing in in the window that just opened.',
  newTab: 'Continue in a new tab',
  problems: {
    unreachable: 'We could not reach the sign-in service. Check your connection and try again.',
    refused: 'Sign-in was cancelled or refused.',
    failed: 'Sign-in did not complete. Please try again.',
    popupBlocked: 'Your browser blocked the sign-in window.',
    popupClosed: 'The sign-in window closed or lost contact with this page before you were signed in.',
    noToken:
      'We could not confirm who you are. Make sure that you are signed in to this site, then try again.',
    notOffered: 'This offer can only be claimed on the marketplace that it came from. Open it there.',
    codeDenied: 'The code was declined, so you are not signed in. You can try again with a new one.',
    codeExpired: 'The code expired before it was approved. Try again to get a new one.',
    signOutFailed:
      'You are signed out here, but we could not end your session at the sign-in service. Try again before you close this tab.',
  },
  misconfigured: {
    title: 'This service is misconfigured',
    body: 'You signed in correctly, but the service did not accept the sign-in, and trying again will not help. Tell whoever sent you the link.',
  },
  device: {
    title: 'Approve your sign-in',
    lead: 'Open the approval page in a new tab, check that it shows this code and the right account, and approve. Then come back here.',
  },
  popupCallback: {
    title: 'Go back to your offer',
    body: 'Close this window. If the offer still asks you to sign in, choose “Continue in a new tab” there.',
  },
  strayCallback: {
    title: 'Open your offer link again',
    body: 'This sign-in began in another browser or app, so it cannot be finished here. Nothing is lost: open the link from your email or message again, in this browser.',
  },
};
