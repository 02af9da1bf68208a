import type { PreviewMessages } from '../messages';

export const preview: PreviewMessages = {
  title: 'Aperçu du formulaire de votre offre',
  lead: 'Voyez ce que verront vos clients avant d’envoyer le lien.',
  privacy: 'Tout reste dans cet onglet. Rien n’est envoyé ni enregistré.',
  sources: {
    schema: 'Schéma',
    schemaHelp: 'JSON Schema ou OpenAPI, en JSON ou en YAML.',
    chooseSchema: 'Choisir un fichier de schéma',
    clearSchema: 'Effacer le schéma',
    prefills: 'Valeurs préremplies',
    prefillsHelp: 'Facultatif. Des valeurs simples, ou chacune avec « value » et « locked ».',
    choosePrefills: 'Choisir un fichier de valeurs',
    clearPrefills: 'Effacer les valeurs préremplies',
    clear: 'Effacer',
    placeholder: 'Collez ici ou déposez un fichier',
    tooLongToEdit:
      'Ce texte est trop long pour être modifié ici. Collez ou déposez une nouvelle version pour le remplacer.',
    notASchema: 'Ce n’est pas un schéma. Il faut des clés avec des valeurs, par exemple « type: object ».',
    noInput:
      'Ce document OpenAPI n’a pas de components.schemas.Input. Donnez ce nom au schéma du formulaire.',
    lastGood: 'L’aperçu ci-dessous montre la dernière version lisible.',
  },
  empty: {
    title: 'Ajoutez un schéma pour voir son formulaire',
    text: 'Vous obtenez le formulaire, les valeurs qu’il enverrait et la liste des points à corriger.',
    example: 'Essayer un exemple',
  },
  checking: 'Vérification…',
  tooSlow:
    'La vérification, trop longue, a été arrêtée. Cherchez des références ou des branches qui se multiplient.',
  unavailable: 'Les vérifications n’ont pas pu s’exécuter. Vérifiez votre connexion et réessayez.',
  retry: 'Réessayer',
  form: {
    title: 'Ce que voit votre client',
    seller: 'votre entreprise',
    restart: 'Recommencer',
    submitted: 'La commande du client serait passée maintenant. Ceci est un aperçu : rien n’a été envoyé.',
  },
  payload: {
    title: 'Ce qui serait envoyé',
    help: 'Suit le formulaire à mesure que vous tapez. Les secrets sont masqués.',
    withheld: (names) =>
      `Les valeurs préremplies contenant un secret restent sur la plateforme et ne sont envoyées que si on les remplace : ${names}`,
  },
  findings: {
    title: 'À corriger',
    none: 'Rien à corriger.',
    errors: ({ n, text }) => `${text} ${n < 2 ? 'erreur' : 'erreurs'}`,
    warnings: ({ n, text }) => `${text} ${n < 2 ? 'avertissement' : 'avertissements'}`,
    severities: { error: 'Erreur', warning: 'Avertissement' },
    wholeFile: '(tout le fichier)',
    filter: 'Filtrer par chemin ou par texte',
    noMatch: 'Aucun résultat.',
    showMore: (left) => `Afficher la suite (encore ${left.text})`,
  },
  kinds: {
    unknownWidget: (widget) => `Le widget « ${widget} » est inconnu ; il est ignoré.`,
    unknownWidgetFix: (widgets) => `Réglez « x-ui.widget » sur ${widgets}, ou supprimez-le.`,
    misplacedWidget: (widget) =>
      `Le widget « ${widget} » ne peut pas afficher ce genre de champ et est donc ignoré.`,
    misplacedWidgetFix:
      'Donnez au champ le type, le format ou les choix qu’attend le widget, ou retirez le widget.',
    unfitDefault: 'La valeur par défaut ne convient pas à son champ ; elle n’est ni affichée ni envoyée.',
    unfitDefaultFix: 'Modifiez ou supprimez la valeur par défaut.',
    unmarkedSecret:
      'Le formulaire traite ce champ comme un secret à cause de son nom. La plateforme, non : elle remettrait au client une valeur préremplie.',
    unmarkedSecretFix: 'Mettez « x-ui.sensitive » à true si c’est un secret, à false sinon.',
    ignoredKeyword: (keyword) => `« ${keyword} » a une valeur du mauvais type et est donc ignoré.`,
    ignoredKeywordFix: {
      number: 'Indiquez un nombre, sans guillemets.',
      count: 'Indiquez un nombre à partir de 0, sans guillemets.',
      positive: 'Indiquez un nombre supérieur à 0, sans guillemets.',
      boolean: 'Indiquez true ou false, sans guillemets.',
      text: 'Indiquez du texte, entre guillemets.',
      list: 'Indiquez une liste.',
      object: 'Indiquez des clés avec des valeurs.',
      type: 'Utilisez ces noms, sous forme de texte : string, number, integer, boolean, object, array, null.',
      labels: 'Indiquez un texte pour chaque valeur de « enum », dans le même ordre.',
    },
    misplacedKeyword: (keyword, type) =>
      `« ${keyword} » ne s’applique qu’au type « ${type} » et est donc ignoré ici.`,
    misplacedKeywordFix: 'Utilisez le mot-clé qui convient au type de ce champ, ou changez le type.',
    misspeltHint: 'Cette indication est inconnue et donc ignorée.',
    misspeltHintFix: (hint) => `Vouliez-vous dire « ${hint} » ?`,
    unclearLock: '« locked » ne vaut ni true ni false : cette valeur préremplie est donc verrouillée.',
    unclearLockFix: 'Mettez « locked » à true ou false, sans guillemets.',
    unboundedSlider: 'Il manque une borne à ce curseur ; les clients n’ont qu’un champ numérique.',
    unboundedSliderFix: 'Donnez des nombres à « x-ui.min » et « x-ui.max », le plus petit pour « min ».',
    misplacedSlider: 'Un curseur exige un champ numérique ; il est ignoré ici.',
    misplacedSliderFix:
      'Utilisez le type « integer » ou « number » sans liste de choix, ou supprimez le widget.',
    remoteReference: (target) =>
      `La référence ${target} n’est jamais chargée ; le formulaire ne peut ni afficher ni vérifier ce qu’elle décrit.`,
    remoteReferenceFix: 'Copiez sa cible dans « $defs » et faites-y référence.',
    brokenReference: (target) => `La référence ${target} ne mène à rien dans ce fichier.`,
    brokenReferenceFix: 'Corrigez la référence ou ajoutez la définition.',
    referenceLoop: 'Ces références tournent en boucle sans jamais atteindre un champ.',
    referenceLoopFix: 'Remplacez l’une d’elles par une définition.',
    explodingReferences: 'Ceci produit trop de champs ; les clients n’ont qu’une zone YAML.',
    explodingReferencesFix:
      'Rendez les objets imbriqués facultatifs, sans valeur par défaut, ou réduisez leur nombre.',
    foreignPattern: (pattern) =>
      `Les navigateurs ne peuvent pas exécuter le motif ${pattern} ; les clients ne découvrent une erreur qu’après l’envoi.`,
    foreignPatternFix: 'Réécrivez-le en expression régulière JavaScript.',
    slowPattern: (pattern) =>
      `La vérification a pris trop de temps ; cette valeur n’a pas été comparée à ${pattern}`,
    slowPatternFix: 'Réécrivez le motif sans assertions, références arrière ni répétitions imbriquées.',
    cutShort: 'La vérification a pris trop de temps ; certains contrôles ont été omis.',
    cutShortFix: 'Simplifiez les motifs, les formats et les références du schéma.',
    unusableSchema: 'Le schéma est trop volumineux ou trop imbriqué ; les clients n’ont qu’une zone YAML.',
    unusableSchemaFix: (megabytes, levels) => `Ne dépassez pas ${megabytes} Mo ni ${levels} niveaux.`,
    noFields: 'Le schéma n’a aucun champ ; les clients passent directement à la vérification.',
    noFieldsFix:
      'Listez les champs sous « properties ». S’il s’agit d’un fichier de valeurs, utilisez-le comme valeurs préremplies.',
    rejectedPrefill: 'Le schéma rejette cette valeur préremplie.',
    incompletePrefill:
      'Cette valeur obligatoire manque dans une valeur préremplie verrouillée ou contenant un secret.',
    incompletePrefillFix: 'Ajoutez-la à la valeur préremplie, car les clients ne le peuvent pas.',
    unknownPrefill: 'Le schéma ne connaît pas cette valeur préremplie. Elle serait envoyée telle quelle.',
    forbiddenPrefill: 'Le schéma ne connaît pas cette valeur préremplie et n’en autorise aucune autre.',
    unknownPrefillFix: 'Supprimez-la ou ajoutez le champ au schéma.',
    misspeltPrefillFix: (name) =>
      `Vouliez-vous dire « ${name} » ? Sinon, supprimez-la ou ajoutez le champ au schéma.`,
  },
};
