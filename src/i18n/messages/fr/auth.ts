import type { Messages } from '../messages';

export const auth: Messages['auth'] = {
  signingIn: 'Connexion en cours…',
  signedInAs: (email) => `Compte : ${email}`,
  signOut: 'Se déconnecter',
  signInAgain: 'Se reconnecter',
  expired: 'Votre session a expiré. Reconnectez-vous pour continuer : vos réponses sont conservées.',
  finishInPopup: 'Terminez la connexion dans la fenêtre qui vient de s’ouvrir.',
  newTab: 'Continuer dans un nouvel onglet',
  problems: {
    unreachable: 'Le service de connexion est injoignable. Vérifiez votre réseau et réessayez.',
    refused: 'La connexion a été annulée ou refusée.',
    failed: 'La connexion n’a pas abouti. Veuillez réessayer.',
    popupBlocked: 'Votre navigateur a bloqué la fenêtre de connexion.',
    popupClosed: 'La fenêtre de connexion s’est fermée ou a perdu le contact avec cette page avant la fin.',
    noToken: 'Nous n’avons pas pu confirmer votre identité. Connectez-vous à ce site, puis réessayez.',
    notOffered:
      'Cette offre ne peut être activée que sur la place de marché dont elle provient. Ouvrez-la depuis ce site.',
  },
  popupCallback: {
    title: 'Revenez à votre offre',
    body: 'Fermez cette fenêtre. Si l’offre vous demande encore de vous connecter, choisissez « Continuer dans un nouvel onglet ».',
  },
  strayCallback: {
    title: 'Rouvrez le lien de votre offre',
    body: 'Cette connexion a commencé dans un autre onglet ou navigateur et ne peut pas se terminer ici. Rien n’est perdu : rouvrez le lien de votre e-mail ou de votre message.',
  },
};
