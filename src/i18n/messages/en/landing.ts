export const landing = {
  common: {
    continue: 'Continue',
    back: 'Back',
    retry: 'Retry',
    reload: 'Reload the page',
    loading: 'Loading…',
    copy: 'Copy',
    copied: 'Copied',
    copyFailed: 'Could not copy. Select the text and copy it yourself.',
    newTab: '(opens in a new tab)',
    more: 'More',
    less: 'Less',
    support: 'Contact support',
    offline: 'You are offline. We will carry on as soon as you are back.',
    crashed: {
      title: 'This page ran into a problem',
      body: 'Your order and your saved answers are safe. Reload the page to carry on.',
    },
  },
  auth: {
    signingIn: 'Signing you in…',
    signedInAs: (email: string) => `Signed in as ${email}`,
    signOut: 'Sign out',
    signedOut: 'You are signed out.',
    signedOutHere:
      'You are signed out here, but may still be signed in at the sign-in service. On a shared computer, sign out there too:',
    signInAgain: 'Sign in again',
    expired: 'Your sign-in has run out. Sign in again to carry on: your answers are kept.',
    finishInPopup: 'Finish signing in in the window that just opened.',
    newTab: 'Continue in a new tab',
    problems: {
      unreachable: 'We could not reach the sign-in service. Check your connection and try again.',
      refused: 'Sign-in was cancelled or refused.',
      failed: 'Sign-in did not complete. Please try again.',
      popupBlocked: 'The sign-in window could not be opened from this page.',
      popupClosed: 'The sign-in window closed or lost contact with this page before you were signed in.',
      noToken:
        'We could not confirm who you are. Make sure that you are signed in to this site, then try again.',
      notOffered: 'This offer can only be claimed on the marketplace that it came from. Open it there.',
      codeDenied: 'The code was declined, so you are not signed in. You can try again with a new one.',
      codeExpired: 'The code expired before it was approved. Try again to get a new one.',
      stillSignedIn:
        'The sign-in service did not ask who you are, because the previous customer is still signed in there. Try again. If this comes back, sign out there first:',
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
  },
  deviceFlow: {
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
    signedOut:
      'You are signed out here, and your session has ended. The approval site is still signed in, so on a shared computer, sign out there too:',
    signOutNow: 'Sign out and end the session',
  },
  offer: {
    summary: 'Offer summary',
    unnamedProduct: 'Your app',
    unnamedSeller: 'the seller',
    soldBy: (seller: string) => `Offered by ${seller}`,
    per: { month: 'per month', year: 'per year' },
    tier: 'Plan',
    expiry: 'Offer ends',
    note: 'Note from the seller',
    test: 'Test offer: nothing is charged',
    details: 'Details',
    landing: {
      title: (product: string) => `Install ${product}`,
      lead: 'A few short steps, and it is running in a workspace of your own.',
      confirmEmail: 'Confirm your email',
      confirmEmailHelp: 'So that the order is yours alone.',
      chooseSettings: 'Choose your settings',
      chooseSettingsHelp: 'You review everything, any price included, before you commit.',
      openApp: 'Open your app',
      openAppHelp: 'Watch it install, then follow the link.',
      claim: 'Claim this offer',
      resume: 'Continue your order',
    },
    checkAgain: 'Check again',
    nothingChanged: 'We checked just now: nothing has changed yet.',
    switchAccount: 'Switch account',
    findMyOrder: 'Sign in to find your order',
    verified: 'I have verified it',
    signedInAs: (email: string) => `You are signed in as ${email}.`,
    wrongEmailOnHost:
      'Sign in to this site with the address that the offer was sent to, or ask the seller to add this one. Then check again.',
    embedDeadEnds: {
      unknown: 'It may have been removed. Ask the seller or this site for help.',
      pending: 'Its terms are still being reviewed. Come back to this page once it has been approved.',
      unreachable: 'Check your connection, then try again.',
    },
    deadEnds: {
      unknown: {
        title: 'We cannot find this offer',
        body: 'The link may be cut short or mistyped, and capital letters matter. Copy the whole link from your message, or ask the seller for a new one.',
      },
      expired: {
        title: 'This offer has expired',
        body: 'The time to claim it has passed. Ask the seller for a new link.',
      },
      withdrawn: {
        title: 'This offer was withdrawn',
        body: 'The seller has taken it back. Ask them whether another offer replaces it.',
      },
      usedUp: {
        title: 'This offer is used up',
        body: 'It has been claimed as many times as the seller allowed. If you need an install, ask the seller for a new link.',
      },
      pending: {
        title: 'This offer is awaiting approval',
        body: 'Its terms are still being reviewed. Keep this link: it will work as soon as the offer is approved.',
      },
      rejected: {
        title: 'This offer was not approved',
        body: 'Its terms were rejected, so it cannot be claimed. Ask the seller for a revised offer.',
      },
      blocked: {
        title: 'This offer is blocked',
        body: 'Something in its terms stops it from being claimed. Ask the seller to correct it and send you a new link.',
      },
      closed: {
        title: 'This offer is not available',
        body: 'It cannot be claimed at the moment. Ask the seller when it will be, or for a new link.',
      },
      unreachable: {
        title: 'We cannot reach the service',
        body: 'Your link may be perfectly fine. Check your connection, then try again.',
      },
      wrongEmail: {
        title: 'This offer is for another email address',
        body: 'Sign in with the address that the offer was sent to, or ask the seller to add this one.',
      },
      unverified: {
        title: 'Verify your email address',
        body: 'An offer can only be claimed with a verified address. Follow the link in the verification email from your account provider, then come back here.',
      },
      busy: {
        title: 'This offer cannot be claimed right now',
        body: 'Someone else may be ordering from it at this moment. You have not been charged. Check again in a while, or ask the seller for a link of your own.',
      },
      claimRefused: {
        title: 'This order link no longer works',
        body: 'It could be used only once, and has been used or has run out. You can still start a new order from the offer.',
      },
      signedOut: {
        title: 'Sign in to carry on',
        body: 'We could not confirm that it is still you. Nothing is lost.',
      },
    },
  },
};

/** Shown when the app cannot run. Every page loads these in all languages, so keep them short. */
export const failure = {
  oldBrowser: {
    title: 'Update your browser',
    body: 'This browser is too old for this page. Update it, or open the same link on another device. On an iPhone or iPad, update the system in Settings.',
  },
  notStarted: {
    title: 'This page could not start',
    body: 'Part of it did not load. Check your connection and try again. If this keeps happening, tell whoever sent you the link.',
    reload: 'Reload the page',
  },
};

/** Shown by the element on the host's page. `embed.js` has these in all languages, so keep them short. */
export const embed = {
  install: 'Install',
  close: 'Close',
  newTab: 'Open this offer in a new tab',
};
