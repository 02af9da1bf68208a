import type { Messages } from '../messages';

export { form } from './form';

export const order: Messages['order'] = {
  progress: {
    label: 'Progression',
    position: (step, total) => `Étape ${step} sur ${total}`,
    completed: 'terminée',
    workspace: 'Espace',
    configure: 'Paramètres',
    review: 'Vérification',
    payment: 'Paiement',
    install: 'Installation',
  },
  failures: {
    unreachable: 'Le service est injoignable. Rien n’est perdu et vous pouvez réessayer sans risque.',
    forbidden: 'Votre compte n’est pas autorisé à faire cela.',
    refused: 'Le service a refusé cette demande. Réessayez ou demandez de l’aide au vendeur.',
    tooLarge: (total, size) =>
      `Vos réponses sont trop volumineuses pour être envoyées : ${total} en tout, dont ${size} pour celle-ci. Raccourcissez-la ou supprimez-la.`,
  },
  notices: {
    reconnecting:
      'Nous avons perdu le contact avec le service et continuons d’essayer. Votre commande est conservée.',
    timeLeft: (minutes, time) =>
      `Cette commande est réservée jusqu’à ${time}, soit encore ${minutes === 1 ? 'moins d’une minute' : `environ ${minutes} minutes`}. Terminez d’ici là, sinon il faudra recommencer.`,
    timeUp:
      'Le délai de cette commande est écoulé. Si elle se ferme, vous pourrez recommencer avec vos réponses.',
    expired:
      'Cette offre a expiré pendant votre commande : vous ne pourrez peut-être pas la terminer. Demandez un nouveau lien au vendeur.',
    withdrawn:
      'Le vendeur a retiré cette offre pendant votre commande : vous ne pourrez peut-être pas la terminer. Demandez-lui un nouveau lien.',
    usedUp:
      'Quelqu’un d’autre vient d’épuiser cette offre : vous ne pourrez peut-être pas terminer. Demandez un nouveau lien au vendeur.',
    notSaved:
      'Vos réponses ne sont pas enregistrées, car le stockage de ce navigateur est plein ou bloqué. Gardez cette page ouverte jusqu’à leur confirmation.',
  },
  cancel: {
    open: 'Annuler la commande',
    title: 'Annuler cette commande ?',
    body: 'Rien n’a été facturé. Tout ce qui lui était réservé est libéré et rien n’est installé. Vos réponses sont conservées si vous recommencez.',
    bodyInstalling:
      'L’installation sera arrêtée. Ce qui est déjà fait, paiement compris, ne sera pas annulé.',
    confirm: 'Oui, annuler la commande',
    keep: 'Garder ma commande',
    missed: {
      paid: 'Votre paiement avait déjà été effectué : la commande n’a donc pas été annulée.',
      started: 'L’installation avait déjà commencé : la commande n’a donc pas été annulée.',
      finished: 'L’installation était déjà terminée : la commande n’a donc pas été annulée.',
    },
  },
  workspace: {
    title: 'Choisissez un espace de travail',
    firstTitle: 'Créez votre espace de travail',
    lead: 'Un espace de travail regroupe vos applications et leur facturation.',
    legend: 'Espace de travail',
    filter: 'Rechercher un espace de travail',
    noMatch: 'Aucun espace ne correspond.',
    suggested: 'Suggéré pour cette offre',
    createNew: 'Créer un espace de travail',
    name: 'Nom de l’espace de travail',
    defaultName: 'Mon espace de travail',
    allowSeller: (seller) => `Autoriser ${seller} à gérer cet espace de travail`,
    allowSellerHelp:
      'Chaque membre de l’organisation du vendeur devient alors administrateur du nouvel espace de travail.',
    chooseOne: 'Choisissez un espace de travail ou créez-en un.',
    nameMissing: 'Saisissez un nom pour l’espace de travail.',
    nameTooLong: (limit) => `Utilisez au plus ${limit} caractères.`,
  },
  compute: {
    title: 'Préparation en cours',
    lead: 'Nous préparons un emplacement pour votre application. Cela peut prendre quelques minutes.',
    status: 'Préparation de votre cluster…',
  },
  waiting: {
    title: 'Votre commande est en cours de traitement',
    lead: 'Vous n’avez rien à faire pour le moment.',
    status: 'En attente de l’étape suivante…',
    mayLeave: 'Cette page avance toute seule. Vous pouvez aussi la fermer et rouvrir votre lien plus tard.',
    mayLeaveEmbed: 'Cette page avance toute seule. Vous pouvez aussi la quitter et y revenir plus tard.',
  },
  worker: {
    title: 'Connectez votre serveur',
    lead: 'Votre application tourne sur votre propre serveur. Exécutez-y ceci en tant qu’administrateur : cette page avancera toute seule.',
    platform: 'Type de serveur',
    method: 'Mode de connexion',
    command: 'Commande',
    cloudInit: 'Cloud-init',
    secret:
      'Ce texte contient un secret qui permet à un serveur de rejoindre votre cluster. Ne le partagez pas.',
    show: 'Afficher le secret',
    hide: 'Masquer le secret',
    validUntil: (time) => `Valable jusqu’à ${time}.`,
    expired: 'Cette commande de connexion a expiré.',
    renew: 'En obtenir une nouvelle',
    status: 'En attente de votre serveur…',
  },
  configure: {
    title: 'Choisissez vos paramètres',
    reviewTitle: 'Vérifiez votre commande',
    reviewLead: 'Après confirmation, les paramètres ne seront plus modifiables ici.',
    workspace: 'Espace de travail',
    price: 'Prix',
    install: 'Confirmer et installer',
    pay: 'Continuer vers le paiement',
    confirm: 'Confirmer et continuer',
    priceUnknown: 'S’il y a des frais, vous les verrez avant de payer',
    sellerSees: (seller, items) => `Pour l’assistance, ${seller} peut voir ${items}.`,
    visibility: {
      install_state: 'l’état de votre installation',
      app_urls: 'les adresses de votre application',
      other: 'd’autres détails de votre installation',
    },
    terms: 'Conditions d’utilisation',
    privacy: 'Politique de confidentialité',
  },
  values: {
    title: 'Paramètres de cette commande',
    other:
      'Cette commande a été passée avec d’autres paramètres que ceux que vous avez confirmés ici. Elle a sans doute été confirmée d’abord dans une autre fenêtre.',
    confirmedElsewhere:
      'Cette commande a été confirmée dans une autre fenêtre. Ce que vous avez saisi ici n’a pas été utilisé.',
    checkFirst:
      'Vérifiez ses paramètres ci-dessous avant de payer. Pour les modifier, annulez la commande et recommencez.',
    cancelToChange: 'En cas de doute sur ses paramètres, annulez la commande et recommencez avant de payer.',
  },
  payment: {
    title: 'Paiement',
    lead: 'Vous payez sur une page sécurisée, dans un nouvel onglet. Gardez cette page ouverte : elle suit le paiement.',
    price: 'Prix',
    priceAtCheckout: 'Indiqué au paiement',
    billedTo: 'Facturé à',
    ownerOf: (workspace) => `Propriétaire de l’espace « ${workspace} »`,
    owner: 'Propriétaire de l’espace de travail',
    test: 'Ceci est un paiement de test. Rien n’est facturé.',
    pay: 'Ouvrir la page de paiement',
    again: 'Rouvrir la page de paiement',
    link: 'Aller à la page de paiement',
    opening: 'Ouverture de la page de paiement sécurisée…',
    blocked: 'Si la page de paiement ne s’est pas ouverte dans un nouvel onglet, utilisez ce lien :',
    states: {
      open: 'En attente de votre paiement. Si vous avez quitté la page, vous pouvez la rouvrir : vous ne paierez pas deux fois.',
      paid: 'Paiement reçu. Votre installation commence dans un instant.',
      payment_failed:
        'Le paiement a échoué et rien n’a été débité. Réessayez, peut-être avec une autre carte.',
      expired: 'La page de paiement a expiré avant le règlement. Ouvrez-en une nouvelle pour continuer.',
      superseded:
        'Cette page de paiement a été remplacée par une plus récente. Fermez son onglet et rouvrez le paiement.',
    },
    priceChanged: 'Le prix a changé depuis que vous avez vérifié votre commande. Il était de :',
    someoneElse: 'Un lien permet à quelqu’un d’autre de payer.',
    copyLink: 'Copier le lien de paiement',
    paymentLink: 'Lien de paiement',
    linkHolds: (time) => `Le lien est valable jusqu’au ${time}.`,
    orderHolds: (time) => `Cette commande est réservée jusqu’au ${time}.`,
  },
  install: {
    title: (product) => `Installation de ${product}`,
    lead: 'Cela prend en général quelques minutes.',
    steps: 'Étapes de l’installation',
    status: 'Installation…',
    states: {
      pending: 'En attente',
      running: 'En cours',
      completed: 'Terminé',
      failed: 'Échec',
      skipped: 'Ignoré',
    },
    waitsFor: {
      user: {
        state: 'À vous d’agir',
        notice: (step) =>
          `L’installation est en pause à l’étape « ${step} » et attend une action de votre part dans le tableau de bord.`,
      },
      approval: {
        state: 'En attente d’accord',
        notice: (step) =>
          `L’installation est en pause à l’étape « ${step} » jusqu’à son approbation dans le tableau de bord.`,
      },
    },
    dashboard: 'Ouvrir le tableau de bord',
  },
  done: {
    leadEmbed: 'Revenez sur cette page à tout moment pour retrouver votre application.',
    addresses: 'Adresses de votre application',
    open: 'Ouvrir',
    ready: 'Prête',
    notReady: 'Pas encore prête. L’affichage se met à jour tout seul.',
    failed: 'Cette adresse n’a pas pu être configurée.',
    noAddress: 'Cette application n’a pas d’adresse publique.',
    dashboard: 'Gérer dans le tableau de bord',
    removedAt: (date) => `Cette installation de test sera supprimée le ${date}.`,
    another: 'Installer un autre exemplaire',
    readyForClient: (protocol) => `Prête. Copiez cette adresse dans un client ${protocol}.`,
    down: 'Cette adresse risque de ne pas répondre.',
    states: {
      running: {
        title: (product) => `${product} : installation terminée`,
        lead: 'Rouvrez votre lien à tout moment pour revenir à cette page.',
      },
      starting: {
        title: (product) => `${product} : mise en place en cours`,
        lead: 'Votre commande est terminée, mais l’application n’est pas encore prête. Cette page se met à jour toute seule.',
      },
      degraded: {
        title: (product) => `${product} ne fonctionne pas correctement`,
        lead: 'L’application est installée, mais une partie ne fonctionne pas. Le tableau de bord ou l’assistance vous en diront plus.',
      },
      failed: {
        title: (product) => `${product} ne fonctionne plus`,
        lead: 'L’installation est en échec. Le tableau de bord ou l’assistance vous en diront plus.',
      },
      deleted: {
        title: (product) => `${product} : installation supprimée`,
        lead: 'Cette installation n’existe plus.',
      },
    },
  },
  record: {
    title: 'Détails de la commande',
    print: 'Imprimer',
    reference: 'Référence de commande',
    copyReference: (reference) => `Copier la référence de commande ${reference}`,
    date: 'Date',
    product: 'Produit',
    orderedBy: 'Commandé par',
    offerPrice: 'Prix actuel de l’offre',
    free: 'Sans frais',
    payment: 'Paiement',
    paid: 'Payé',
    paidInTest: 'Paiement de test : rien n’a été facturé',
  },
  others: {
    title: 'Vos autres commandes pour cette offre',
    lead: 'Rien de ce que vous faites sur cette page ne les modifie.',
    dashboard: 'Voir dans le tableau de bord',
    show: 'Afficher cette commande',
    showFewer: 'Afficher moins',
    showAll: (count) => `Afficher les ${count}`,
    lostPayments: (count) =>
      count === 1
        ? 'Vous avez payé une commande précédente, qui s’est terminée sans application. Si ce n’est pas réglé, parlez-en au vendeur ou à l’assistance avant de payer à nouveau.'
        : `Vous avez payé ${count} commandes précédentes, qui se sont terminées sans application. Si ce n’est pas réglé, parlez-en au vendeur ou à l’assistance avant de payer à nouveau.`,
    states: {
      payment: 'En attente de paiement',
      starting: 'Mise en place en cours',
      running: 'Installée',
      degraded: 'Ne fonctionne pas correctement',
      failed: 'Ne fonctionne plus',
      deleted: 'Supprimée',
    },
  },
  ended: {
    notCharged: 'Rien n’a été facturé pour cette commande.',
    payAgain: 'Commander à nouveau et payer une seconde fois',
    startAgain: 'Recommencer',
    answersKept: 'Vos réponses précédentes seront reprises.',
    closing: 'Cette commande est en cours de fermeture',
    cleaningUp: 'Nettoyage en cours…',
    failedStep: 'Étape en échec',
    reason: 'Raison',
    paid: 'Votre paiement a été effectué. Parlez-en au vendeur ou à l’assistance avant de commander à nouveau.',
    noRestart: 'Cette offre n’est plus utilisable. Demandez un nouveau lien au vendeur.',
    reasons: {
      cancelled: {
        title: 'Vous avez annulé cette commande',
        body: 'Elle est fermée et tout ce qui lui était réservé est libéré.',
      },
      timeout: {
        title: 'Le délai de cette commande est dépassé',
        body: 'Une commande est réservée pour une durée limitée, et celle-ci n’a pas été terminée à temps.',
      },
      revoked: {
        title: 'Cette commande a été annulée',
        body: 'Le vendeur l’a annulée, ou vous l’avez fait sur un autre appareil.',
      },
      withdrawn: {
        title: 'Le vendeur a retiré cette offre',
        body: 'Elle a été retirée avant la fin de votre commande.',
      },
      usedUp: {
        title: 'Quelqu’un a utilisé cette offre avant vous',
        body: 'Elle a été épuisée avant la fin de votre commande.',
      },
      offer_expired: {
        title: 'L’offre a expiré',
        body: 'Elle a pris fin avant que votre commande soit terminée.',
      },
      install_failed: {
        title: 'L’installation a échoué',
        body: 'L’application n’a pas pu démarrer. Si cela se reproduit, transmettez les détails au vendeur ou à l’assistance.',
      },
      cluster_allocation_failed: {
        title: 'Nous n’avons pas pu préparer d’emplacement pour votre application',
        body: 'Aucun cluster n’a pu être mis en place. C’est souvent temporaire.',
      },
      quota_exceeded: {
        title: 'Cet espace de travail a atteint sa limite',
        body: 'Sa formule ne permet pas d’installation supplémentaire. Libérez de la place ou choisissez un autre espace.',
      },
      unknown: {
        title: 'Cette commande a pris fin',
        body: 'Elle a été fermée avant l’installation de l’application.',
      },
    },
  },
};
