import type { EmbedMessages, FailureMessages, LandingMessages } from '../messages';

export const landing: LandingMessages = {
  common: {
    continue: 'Continuer',
    back: 'Retour',
    retry: 'Réessayer',
    reload: 'Recharger la page',
    loading: 'Chargement…',
    copy: 'Copier',
    copied: 'Copié',
    copyFailed: 'Copie impossible. Sélectionnez le texte et copiez-le vous-même.',
    newTab: '(s’ouvre dans un nouvel onglet)',
    more: 'Plus',
    less: 'Moins',
    support: 'Contacter l’assistance',
    offline: 'Vous êtes hors ligne. Nous reprendrons dès le retour de la connexion.',
    crashed: {
      title: 'Cette page a rencontré un problème',
      body: 'Votre commande et vos réponses enregistrées sont conservées. Rechargez la page pour continuer.',
    },
  },
  auth: {
    signingIn: 'Connexion en cours…',
    signedInAs: (email) => `Compte : ${email}`,
    signOut: 'Se déconnecter',
    signedOut: 'Déconnexion effectuée.',
    signedOutHere:
      'La déconnexion est faite ici, mais votre session est peut-être encore ouverte auprès du service de connexion. Sur un ordinateur partagé, déconnectez-vous aussi à cette adresse :',
    signInAgain: 'Se reconnecter',
    expired: 'Votre session a expiré. Reconnectez-vous pour continuer : vos réponses sont conservées.',
    finishInPopup: 'Terminez la connexion dans la fenêtre qui vient de s’ouvrir.',
    newTab: 'Continuer dans un nouvel onglet',
    problems: {
      unreachable: 'Le service de connexion est injoignable. Vérifiez votre réseau et réessayez.',
      refused: 'La connexion a été annulée ou refusée.',
      failed: 'La connexion n’a pas abouti. Veuillez réessayer.',
      popupBlocked: 'La fenêtre de connexion n’a pas pu s’ouvrir depuis cette page.',
      popupClosed: 'La fenêtre de connexion s’est fermée ou a perdu le contact avec cette page avant la fin.',
      noToken: 'Nous n’avons pas pu confirmer votre identité. Connectez-vous à ce site, puis réessayez.',
      notOffered:
        'Cette offre ne peut être activée que sur la place de marché dont elle provient. Ouvrez-la depuis ce site.',
      codeDenied:
        'Le code a été refusé, la connexion n’a donc pas eu lieu. Vous pouvez réessayer avec un nouveau code.',
      codeExpired: 'Le code a expiré avant d’être approuvé. Réessayez pour en obtenir un nouveau.',
      stillSignedIn:
        'Le service de connexion n’a pas demandé qui vous êtes, car la session de la personne précédente y est encore ouverte. Réessayez. Si ce message revient, déconnectez-vous d’abord à cette adresse :',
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
  },
  deviceFlow: {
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
    signedOut:
      'La déconnexion est faite ici, et votre session est terminée. Celle du site d’approbation reste ouverte. Sur un ordinateur partagé, déconnectez-vous aussi à cette adresse :',
    signOutNow: 'Se déconnecter et terminer la session',
  },
  offer: {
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
    embedDeadEnds: {
      unknown: 'Elle a peut-être été retirée. Demandez de l’aide au vendeur ou à ce site.',
      pending: 'Ses conditions sont encore à l’étude. Revenez sur cette page une fois l’offre approuvée.',
      unreachable: 'Vérifiez votre connexion, puis réessayez.',
    },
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
  },
};

export const failure: FailureMessages = {
  oldBrowser: {
    title: 'Mettez à jour votre navigateur',
    body: 'Ce navigateur est trop ancien pour cette page. Mettez-le à jour, ou ouvrez le même lien sur un autre appareil. Sur un iPhone ou un iPad, mettez à jour le système dans Réglages.',
  },
  notStarted: {
    title: 'Cette page n’a pas pu démarrer',
    body: 'Une partie ne s’est pas chargée. Vérifiez votre connexion et réessayez. Si cela persiste, prévenez la personne qui vous a envoyé le lien.',
    reload: 'Recharger la page',
  },
};

export const embed: EmbedMessages = {
  install: 'Installer',
  close: 'Fermer',
  newTab: 'Ouvrir dans un onglet',
};
