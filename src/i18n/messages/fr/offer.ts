import type { Messages } from '../messages';

export const offer: Messages['offer'] = {
  summary: 'Résumé de l’offre',
  unnamedProduct: 'Votre application',
  unnamedSeller: 'le vendeur',
  soldBy: (seller) => `Proposé par ${seller}`,
  per: { month: 'par mois', year: 'par an' },
  tier: 'Formule',
  expiry: 'Fin de l’offre',
  note: 'Message du vendeur',
  test: 'Offre de test : rien n’est facturé',
  details: 'Détails',
  landing: {
    title: (product) => `Installer ${product}`,
    lead: 'En quelques étapes, l’application tourne dans votre propre espace de travail.',
    confirmEmail: 'Confirmez votre adresse e-mail',
    confirmEmailHelp: 'Pour que la commande n’appartienne qu’à vous.',
    chooseSettings: 'Choisissez vos paramètres',
    chooseSettingsHelp: 'Vous vérifiez tout, prix éventuel compris, avant de vous engager.',
    openApp: 'Ouvrez votre application',
    openAppHelp: 'Suivez l’installation, puis cliquez sur le lien.',
    claim: 'Activer cette offre',
    resume: 'Reprendre votre commande',
  },
  checkAgain: 'Vérifier à nouveau',
  nothingChanged: 'Nous venons de vérifier : rien n’a encore changé.',
  switchAccount: 'Changer de compte',
  findMyOrder: 'Se connecter pour retrouver sa commande',
  verified: 'Je l’ai vérifiée',
  signedInAs: (email) => `Vous utilisez le compte ${email}.`,
  wrongEmailOnHost:
    'Connectez-vous à ce site avec l’adresse qui a reçu l’offre, ou demandez au vendeur d’ajouter celle-ci. Puis vérifiez à nouveau.',
  deadEnds: {
    unknown: {
      title: 'Cette offre est introuvable',
      body: 'Le lien est peut-être tronqué ou mal saisi, et les majuscules comptent. Copiez le lien entier depuis votre message ou demandez-en un nouveau au vendeur.',
    },
    expired: {
      title: 'Cette offre a expiré',
      body: 'Le délai pour l’activer est passé. Demandez un nouveau lien au vendeur.',
    },
    withdrawn: {
      title: 'Cette offre a été retirée',
      body: 'Le vendeur l’a retirée. Demandez-lui si une autre offre la remplace.',
    },
    usedUp: {
      title: 'Cette offre est épuisée',
      body: 'Elle a été activée autant de fois que le vendeur l’autorisait. S’il vous faut une installation, demandez-lui un nouveau lien.',
    },
    pending: {
      title: 'Cette offre attend une approbation',
      body: 'Ses conditions sont encore à l’étude. Gardez ce lien : il fonctionnera dès que l’offre sera approuvée.',
    },
    rejected: {
      title: 'Cette offre n’a pas été approuvée',
      body: 'Ses conditions ont été refusées, elle ne peut donc pas être activée. Demandez une offre révisée au vendeur.',
    },
    blocked: {
      title: 'Cette offre est bloquée',
      body: 'Un point de ses conditions empêche de l’activer. Demandez au vendeur de le corriger et de vous envoyer un nouveau lien.',
    },
    closed: {
      title: 'Cette offre n’est pas disponible',
      body: 'Elle ne peut pas être activée pour le moment. Demandez au vendeur quand elle le sera, ou un nouveau lien.',
    },
    unreachable: {
      title: 'Le service est injoignable',
      body: 'Votre lien est peut-être tout à fait valable. Vérifiez votre connexion, puis réessayez.',
    },
    wrongEmail: {
      title: 'Cette offre est destinée à une autre adresse e-mail',
      body: 'Connectez-vous avec l’adresse qui a reçu l’offre, ou demandez au vendeur d’ajouter celle-ci.',
    },
    unverified: {
      title: 'Vérifiez votre adresse e-mail',
      body: 'Une offre ne s’active qu’avec une adresse vérifiée. Suivez le lien de l’e-mail de vérification de votre compte, puis revenez ici.',
    },
    busy: {
      title: 'Cette offre ne peut pas être activée pour l’instant',
      body: 'Quelqu’un d’autre est peut-être en train de commander. Rien ne vous a été facturé. Réessayez plus tard ou demandez un lien personnel au vendeur.',
    },
    claimRefused: {
      title: 'Ce lien de commande ne fonctionne plus',
      body: 'À usage unique, il a déjà servi ou a expiré. Vous pouvez toujours commencer une nouvelle commande depuis l’offre.',
    },
    signedOut: {
      title: 'Connectez-vous pour continuer',
      body: 'Nous n’avons pas pu confirmer qu’il s’agit toujours de vous. Rien n’est perdu.',
    },
  },
};
