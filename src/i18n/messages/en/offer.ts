export const offer = {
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
};
