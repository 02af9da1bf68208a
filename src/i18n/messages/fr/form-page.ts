import type { Messages } from '../messages';
import { counted } from './counted';

export const formPage: Pick<Messages['form'], 'unreadable' | 'essentials' | 'tools' | 'summary' | 'review'> =
  {
    unreadable: {
      'too-large': (megabytes) =>
        `Le formulaire de ce produit est trop volumineux pour être affiché : il dépasse ${megabytes} Mo.`,
      'too-deep': (levels) =>
        `Le formulaire de ce produit est trop imbriqué pour être affiché : il dépasse ${levels} niveaux.`,
      'not-a-schema': 'Le format du formulaire de ce produit ne permet pas de l’afficher.',
      next: (seller) =>
        `Vous pouvez saisir les valeurs en YAML ci-dessous ; elles seront vérifiées à l’envoi. Sinon, contactez ${seller}.`,
    },

    essentials: {
      unavailable:
        'Les autres paramètres n’ont pas pu être chargés. Réessayez, ou rechargez la page et saisissez à nouveau les secrets.',
      ready: 'L’application est prête à être installée telle quelle.',
      answered: 'Plus aucune réponse ne manque.',
      needed: (count) => `${counted(count, 'paramètre attend', 'paramètres attendent')} une réponse.`,
      all: (count) => `Tous les paramètres (${count.text})`,
      nothingSet: 'Rien n’est défini',
    },

    tools: {
      search: 'Rechercher un paramètre',
      onlyNeeded: 'Seulement ce qui attend une réponse',
      expandAll: 'Tout déplier',
      collapseAll: 'Tout replier',
      sections: 'Sections',
      found: (count) => `${counted(count, 'paramètre correspond', 'paramètres correspondent')}.`,
      foundMore: (count) => `Affichage des ${count.text} premiers résultats. Précisez votre recherche.`,
      unavailable: 'La recherche n’a pas pu être chargée. Vérifiez votre connexion, puis rechargez la page.',
      foundNone: 'Aucun paramètre ne correspond.',
    },

    summary: {
      title: (count) =>
        count.n === 1 ? 'Une réponse est à corriger' : `${count.text} réponses sont à corriger`,
      more: (count) => `Et ${count.text} de plus.`,
      entry: (label, problem) => `${label} : ${problem}`,
    },

    review: {
      yours: 'Vos choix',
      sellers: (seller) => `Proposé par ${seller}`,
      defaults: (count) => `Valeurs par défaut (${count.text})`,
      others: (count) => `Autres paramètres (${count.text})`,
      settings: (count) => `Paramètres (${count.text})`,
      general: 'Général',
      section: (name, count) => `${name} (${count.text})`,
      moreSections: (count) => `Afficher ${counted(count, 'autre section', 'autres sections')}`,
      whole: 'Tout afficher',
      less: 'Afficher moins',
      change: 'Modifier',
      changeField: (label) => `Modifier ${label}`,
      locked: 'Verrouillé',
      hidden: 'Masqué',
      nothing: 'Il n’y a aucun paramètre à envoyer.',
    },
  };
