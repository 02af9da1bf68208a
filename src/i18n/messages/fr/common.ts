import type { Messages } from '../messages';

export const common: Messages['common'] = {
  continue: 'Continuer',
  back: 'Retour',
  retry: 'Réessayer',
  reload: 'Recharger la page',
  loading: 'Chargement…',
  copy: 'Copier',
  copied: 'Copié',
  copyFailed: 'Copie impossible. Sélectionnez le texte et copiez-le vous-même.',
  newTab: '(s’ouvre dans un nouvel onglet)',
  support: 'Contacter l’assistance',
  offline: 'Vous êtes hors ligne. Nous reprendrons dès le retour de la connexion.',
  crashed: {
    title: 'Cette page a rencontré un problème',
    body: 'Votre commande et vos réponses enregistrées sont conservées. Rechargez la page pour continuer.',
  },
  notStarted: {
    title: 'Cette page n’a pas pu démarrer',
    body: 'Une partie ne s’est pas chargée. Vérifiez votre connexion et réessayez. Si cela persiste, prévenez la personne qui vous a envoyé le lien.',
  },
};
