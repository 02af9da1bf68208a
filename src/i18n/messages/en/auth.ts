export const auth = {
  signingIn: 'Signing you in…',
  signedInAs: (email: string) => `Signed in as ${email}`,
  signOut: 'Sign out',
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
  },
  popupCallback: {
    title: 'Go back to your offer',
    body: 'Close this window. If the offer still asks you to sign in, choose “Continue in a new tab” there.',
  },
  strayCallback: {
    title: 'Open your offer link again',
    body: 'This sign-in began in another tab or browser, so it cannot be finished here. Nothing is lost: open the link from your email or message again.',
  },
};
