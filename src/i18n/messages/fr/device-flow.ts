import type { Messages } from '../messages';

export const deviceFlow: Messages['deviceFlow'] = {
  code: 'Votre code',
  open: 'Ouvrir la page d’approbation',
  openAgain: 'Rouvrir la page d’approbation',
  elsewhere: 'Ou saisissez le code sur n’importe quel appareil à l’adresse',
  cancel: 'Annuler',
  status: {
    pending: 'En attente de votre approbation. Cette page continuera d’elle-même.',
    slowed:
      'Toujours en attente. Le service de connexion nous demande de vérifier moins souvent, cela peut donc prendre quelques secondes après votre approbation.',
    unreachable: 'Le service de connexion est injoignable pour le moment. Nous continuons d’essayer.',
  },
  signOutOffer:
    'Cette connexion reste valable après la fermeture de l’onglet. Déconnectez-vous une fois l’adresse de votre application ouverte ou enregistrée. Votre application continue de fonctionner.',
  signOutNow: 'Se déconnecter et terminer la session',
};
