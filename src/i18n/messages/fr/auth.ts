import type { Messages } from '../messages';

export const auth: Messages['auth'] = {
  signingIn: 'Connexion en cours…',
  signedInAs: (email) => `Compte : ${email}`,
  signOut: 'Se déconnecter',
  signedOut: 'Déconnexion effectuée : votre session est terminée.',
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
    codeDenied:
      'Le code a été refusé, la connexion n’a donc pas eu lieu. Vous pouvez réessayer avec un nouveau code.',
    codeExpired: 'Le code a expiré avant d’être approuvé. Réessayez pour en obtenir un nouveau.',
    signOutFailed:
      'La déconnexion est faite ici, mais nous n’avons pas pu terminer votre session auprès du service de connexion. Réessayez avant de fermer cet onglet.',
  },
  misconfigured: {
    title: 'Ce service est mal configuré',
    body: 'Votre connexion a réussi, mais le service ne l’a pas acceptée, et réessayer n’y changera rien. Prévenez la personne qui vous a envoyé le lien.',
  },
  device: {
    title: 'Approuvez votre connexion',
    lead: 'Ouvrez la page d’approbation dans un nouvel onglet, vérifiez qu’elle affiche ce code et le bon compte, puis approuvez. Revenez ensuite ici.',
  },
  popupCallback: {
    title: 'Revenez à votre offre',
    body: 'Fermez cette fenêtre. Si l’offre vous demande encore de vous connecter, choisissez « Continuer dans un nouvel onglet ».',
  },
  strayCallback: {
    title: 'Rouvrez le lien de votre offre',
    body: 'Cette connexion a commencé dans un autre navigateur ou une autre application et ne peut pas se terminer ici. Rien n’est perdu : rouvrez le lien de votre e-mail ou de votre message dans ce navigateur.',
  },
};
