import type { Messages } from '../messages';

export const offer: Messages['offer'] = {
  summary: 'Angebotsübersicht',
  unnamedProduct: 'Ihre App',
  unnamedSeller: 'Anbieter',
  soldBy: (seller) => `Angeboten von ${seller}`,
  per: { month: 'pro Monat', year: 'pro Jahr' },
  tier: 'Tarif',
  expiry: 'Gültig bis',
  note: 'Nachricht des Anbieters',
  test: 'Testangebot: Es wird nichts berechnet',
  details: 'Details',
  landing: {
    title: (product) => `${product} installieren`,
    lead: 'Wenige Schritte, und die App läuft in Ihrem eigenen Arbeitsbereich.',
    confirmEmail: 'E-Mail-Adresse bestätigen',
    confirmEmailHelp: 'Damit die Bestellung nur Ihnen gehört.',
    chooseSettings: 'Einstellungen wählen',
    chooseSettingsHelp: 'Sie prüfen alles, auch einen etwaigen Preis, bevor Sie bestellen.',
    openApp: 'App öffnen',
    openAppHelp: 'Verfolgen Sie die Installation und folgen Sie dann dem Link.',
    claim: 'Angebot einlösen',
    resume: 'Bestellung fortsetzen',
  },
  checkAgain: 'Erneut prüfen',
  nothingChanged: 'Soeben geprüft: Es hat sich noch nichts geändert.',
  switchAccount: 'Konto wechseln',
  findMyOrder: 'Anmelden und Bestellung finden',
  verified: 'Ich habe sie bestätigt',
  signedInAs: (email) => `Sie sind als ${email} angemeldet.`,
  wrongEmailOnHost:
    'Melden Sie sich auf dieser Website mit der Adresse an, an die das Angebot ging, oder bitten Sie den Anbieter, diese hinzuzufügen. Prüfen Sie dann erneut.',
  deadEnds: {
    unknown: {
      title: 'Wir finden dieses Angebot nicht',
      body: 'Der Link ist vielleicht abgeschnitten oder vertippt; auch die Großschreibung zählt. Kopieren Sie den ganzen Link aus Ihrer Nachricht oder bitten Sie den Anbieter um einen neuen.',
    },
    expired: {
      title: 'Dieses Angebot ist abgelaufen',
      body: 'Die Frist zum Einlösen ist vorbei. Bitten Sie den Anbieter um einen neuen Link.',
    },
    withdrawn: {
      title: 'Dieses Angebot wurde zurückgezogen',
      body: 'Der Anbieter hat es zurückgenommen. Fragen Sie ihn, ob ein anderes Angebot es ersetzt.',
    },
    usedUp: {
      title: 'Dieses Angebot ist aufgebraucht',
      body: 'Es wurde so oft eingelöst, wie der Anbieter erlaubt hat. Wenn Sie eine Installation brauchen, bitten Sie ihn um einen neuen Link.',
    },
    pending: {
      title: 'Dieses Angebot wartet auf Freigabe',
      body: 'Die Konditionen werden noch geprüft. Bewahren Sie den Link auf: Er funktioniert, sobald das Angebot freigegeben ist.',
    },
    rejected: {
      title: 'Dieses Angebot wurde nicht freigegeben',
      body: 'Die Konditionen wurden abgelehnt, daher lässt es sich nicht einlösen. Bitten Sie den Anbieter um ein überarbeitetes Angebot.',
    },
    blocked: {
      title: 'Dieses Angebot ist gesperrt',
      body: 'Etwas in den Konditionen verhindert das Einlösen. Bitten Sie den Anbieter, es zu korrigieren und Ihnen einen neuen Link zu senden.',
    },
    closed: {
      title: 'Dieses Angebot ist nicht verfügbar',
      body: 'Es lässt sich zurzeit nicht einlösen. Fragen Sie den Anbieter, wann es so weit ist, oder bitten Sie um einen neuen Link.',
    },
    unreachable: {
      title: 'Der Dienst ist nicht erreichbar',
      body: 'Ihr Link kann völlig in Ordnung sein. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
    },
    wrongEmail: {
      title: 'Dieses Angebot gilt für eine andere E-Mail-Adresse',
      body: 'Melden Sie sich mit der Adresse an, an die das Angebot ging, oder bitten Sie den Anbieter, diese hinzuzufügen.',
    },
    unverified: {
      title: 'Bestätigen Sie Ihre E-Mail-Adresse',
      body: 'Angebote lassen sich nur mit bestätigter Adresse einlösen. Folgen Sie dem Link in der Bestätigungs-E-Mail zu Ihrem Konto und kehren Sie dann hierher zurück.',
    },
    busy: {
      title: 'Dieses Angebot lässt sich gerade nicht einlösen',
      body: 'Vielleicht bestellt in diesem Moment jemand anderes. Ihnen wurde nichts berechnet. Prüfen Sie es später erneut oder bitten Sie den Anbieter um einen eigenen Link.',
    },
    claimRefused: {
      title: 'Dieser Bestelllink gilt nicht mehr',
      body: 'Er war nur einmal gültig und ist verbraucht oder abgelaufen. Sie können aus dem Angebot eine neue Bestellung beginnen.',
    },
    signedOut: {
      title: 'Melden Sie sich an, um fortzufahren',
      body: 'Wir konnten nicht bestätigen, dass Sie es noch sind. Nichts geht verloren.',
    },
  },
};
