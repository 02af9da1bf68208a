import type { Messages } from '../messages';
import { counted } from './counted';

export const formPage: Pick<Messages['form'], 'unreadable' | 'essentials' | 'tools' | 'summary' | 'review'> =
  {
    unreadable: {
      'too-large': (megabytes) =>
        `Das Formular dieses Produkts ist zu groß für die Anzeige: Es hat mehr als ${megabytes} MB.`,
      'too-deep': (levels) =>
        `Das Formular dieses Produkts ist zu tief verschachtelt: Es hat mehr als ${levels} Ebenen.`,
      'not-a-schema': 'Das Formular dieses Produkts hat ein Format, das sich nicht anzeigen lässt.',
      next: (seller) =>
        `Sie können die Werte unten als YAML eingeben; sie werden beim Absenden geprüft. Andernfalls wenden Sie sich an: ${seller}.`,
    },

    essentials: {
      unavailable:
        'Die übrigen Einstellungen wurden nicht geladen. Versuchen Sie es erneut, oder laden Sie die Seite neu und geben Sie Geheimnisse noch einmal ein.',
      ready: 'Die App ist so bereit zur Installation.',
      answered: 'Es fehlt keine Angabe mehr.',
      needed: (count) => `${counted(count, 'Angabe fehlt', 'Angaben fehlen')}.`,
      all: (count) => `Alle Einstellungen (${count.text})`,
      nothingSet: 'Nichts festgelegt',
    },

    tools: {
      search: 'Einstellungen durchsuchen',
      onlyNeeded: 'Nur fehlende Angaben',
      expandAll: 'Alle aufklappen',
      collapseAll: 'Alle zuklappen',
      sections: 'Abschnitte',
      found: (count) => `${counted(count, 'Einstellung passt', 'Einstellungen passen')}.`,
      foundMore: (count) =>
        `Die ersten ${count.text} Treffer werden angezeigt. Tippen Sie weiter, um sie einzugrenzen.`,
      unavailable:
        'Die Suche konnte nicht geladen werden. Prüfen Sie Ihre Verbindung und laden Sie die Seite neu.',
      foundNone: 'Keine Einstellung passt.',
    },

    summary: {
      title: (count) =>
        count.n === 1
          ? 'Eine Angabe muss korrigiert werden'
          : `${count.text} Angaben müssen korrigiert werden`,
      more: (count) => `Und ${count.text} weitere.`,
      entry: (label, problem) => `${label}: ${problem}`,
    },

    review: {
      yours: 'Ihre Auswahl',
      sellers: (seller) => `Von ${seller}`,
      defaults: (count) => `Standardwerte (${count.text})`,
      others: (count) => `Weitere Einstellungen (${count.text})`,
      settings: (count) => `Einstellungen (${count.text})`,
      general: 'Allgemein',
      section: (name, count) => `${name} (${count.text})`,
      moreSections: (count) => `${counted(count, 'weiteren Abschnitt', 'weitere Abschnitte')} anzeigen`,
      whole: 'Alles anzeigen',
      less: 'Weniger anzeigen',
      change: 'Ändern',
      changeField: (label) => `${label} ändern`,
      locked: 'Gesperrt',
      hidden: 'Verborgen',
      nothing: 'Es gibt keine Einstellungen zu senden.',
    },
  };
