import type { EmbedMessages, FailureMessages, LandingMessages } from '../messages';

export const landing: LandingMessages = {
  common: {
    continue: 'Weiter',
    back: 'Zurück',
    retry: 'Erneut versuchen',
    reload: 'Seite neu laden',
    loading: 'Wird geladen …',
    copy: 'Kopieren',
    copied: 'Kopiert',
    copyFailed: 'Kopieren war nicht möglich. Markieren und kopieren Sie den Text selbst.',
    newTab: '(öffnet einen neuen Tab)',
    more: 'Mehr',
    less: 'Weniger',
    support: 'Support kontaktieren',
    offline: 'Sie sind offline. Es geht weiter, sobald Sie wieder verbunden sind.',
    crashed: {
      title: 'Auf dieser Seite ist ein Problem aufgetreten',
      body: 'Ihre Bestellung und Ihre gespeicherten Angaben bleiben erhalten. Laden Sie die Seite neu, um fortzufahren.',
    },
  },
  auth: {
    signingIn: 'Sie werden angemeldet …',
    signedInAs: (email) => `Angemeldet als ${email}`,
    signOut: 'Abmelden',
    signedOut: 'Sie sind abgemeldet.',
    signedOutHere:
      'Sie sind hier abgemeldet, beim Anmeldedienst aber möglicherweise noch angemeldet. Melden Sie sich an einem gemeinsam genutzten Computer auch dort ab:',
    signInAgain: 'Erneut anmelden',
    expired: 'Ihre Anmeldung ist abgelaufen. Melden Sie sich erneut an: Ihre Angaben bleiben erhalten.',
    finishInPopup: 'Schließen Sie die Anmeldung im soeben geöffneten Fenster ab.',
    newTab: 'In neuem Tab fortfahren',
    problems: {
      unreachable:
        'Der Anmeldedienst ist nicht erreichbar. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
      refused: 'Die Anmeldung wurde abgebrochen oder abgelehnt.',
      failed: 'Die Anmeldung wurde nicht abgeschlossen. Bitte versuchen Sie es erneut.',
      popupBlocked: 'Das Anmeldefenster ließ sich von dieser Seite aus nicht öffnen.',
      popupClosed:
        'Das Anmeldefenster wurde vor der Anmeldung geschlossen oder hat die Verbindung zu dieser Seite verloren.',
      noToken:
        'Wir konnten nicht bestätigen, wer Sie sind. Melden Sie sich auf dieser Website an und versuchen Sie es erneut.',
      notOffered:
        'Dieses Angebot lässt sich nur auf dem Marktplatz einlösen, von dem es stammt. Öffnen Sie es dort.',
      codeDenied:
        'Der Code wurde abgelehnt, Sie sind daher nicht angemeldet. Sie können es mit einem neuen versuchen.',
      codeExpired:
        'Der Code ist vor der Bestätigung abgelaufen. Versuchen Sie es erneut, um einen neuen zu erhalten.',
      stillSignedIn:
        'Der Anmeldedienst hat nicht gefragt, wer Sie sind, weil die vorherige Person dort noch angemeldet ist. Versuchen Sie es erneut. Erscheint diese Meldung wieder, melden Sie sich zuerst dort ab:',
      signOutFailed:
        'Sie sind hier abgemeldet, aber Ihre Sitzung beim Anmeldedienst ließ sich nicht beenden. Versuchen Sie es erneut, bevor Sie diesen Tab schließen.',
    },
    misconfigured: {
      title: 'Dieser Dienst ist falsch eingerichtet',
      body: 'Sie haben sich richtig angemeldet, aber der Dienst hat die Anmeldung nicht angenommen. Ein neuer Versuch hilft nicht. Wenden Sie sich an den Absender des Links.',
    },
    device: {
      title: 'Bestätigen Sie Ihre Anmeldung',
      lead: 'Öffnen Sie die Bestätigungsseite in einem neuen Tab, prüfen Sie, ob sie diesen Code und das richtige Konto zeigt, und bestätigen Sie. Kehren Sie dann hierher zurück.',
    },
    popupCallback: {
      title: 'Zurück zu Ihrem Angebot',
      body: 'Schließen Sie dieses Fenster. Verlangt das Angebot weiterhin eine Anmeldung, wählen Sie dort „In neuem Tab fortfahren“.',
    },
    strayCallback: {
      title: 'Öffnen Sie Ihren Angebotslink erneut',
      body: 'Diese Anmeldung wurde in einem anderen Browser oder einer anderen App begonnen und lässt sich hier nicht abschließen. Nichts geht verloren: Öffnen Sie den Link aus Ihrer E-Mail oder Nachricht noch einmal, in diesem Browser.',
    },
  },
  deviceFlow: {
    code: 'Ihr Code',
    open: 'Bestätigungsseite öffnen',
    openAgain: 'Bestätigungsseite erneut öffnen',
    elsewhere: 'Oder geben Sie den Code auf einem beliebigen Gerät hier ein:',
    cancel: 'Abbrechen',
    status: {
      pending: 'Wir warten auf Ihre Bestätigung. Danach geht es hier von selbst weiter.',
      slowed:
        'Wir warten noch. Der Anmeldedienst erlaubt nur seltenere Abfragen, daher kann es nach der Bestätigung einige Sekunden dauern.',
      unreachable: 'Der Anmeldedienst ist gerade nicht erreichbar. Wir versuchen es weiter.',
    },
    signOutOffer:
      'Diese Anmeldung bleibt gültig, wenn Sie den Tab schließen. Melden Sie sich ab, sobald Sie die Adresse Ihrer App geöffnet oder gespeichert haben. Ihre App läuft weiter.',
    signedOut:
      'Sie sind hier abgemeldet, und Ihre Sitzung ist beendet. Auf der Bestätigungsseite sind Sie weiterhin angemeldet. Melden Sie sich an einem gemeinsam genutzten Computer auch dort ab:',
    signOutNow: 'Abmelden und Sitzung beenden',
  },
  offer: {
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
    embedDeadEnds: {
      unknown: 'Es wurde vielleicht entfernt. Bitten Sie den Anbieter oder diese Website um Hilfe.',
      pending:
        'Die Konditionen werden noch geprüft. Kommen Sie auf diese Seite zurück, sobald das Angebot freigegeben ist.',
      unreachable: 'Prüfen Sie die Verbindung und versuchen Sie es erneut.',
    },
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
  },
};

export const failure: FailureMessages = {
  oldBrowser: {
    title: 'Aktualisieren Sie Ihren Browser',
    body: 'Dieser Browser ist zu alt für diese Seite. Aktualisieren Sie ihn, oder öffnen Sie denselben Link auf einem anderen Gerät. Auf einem iPhone oder iPad aktualisieren Sie das System in den Einstellungen.',
  },
  notStarted: {
    title: 'Diese Seite konnte nicht starten',
    body: 'Ein Teil wurde nicht geladen. Prüfen Sie die Verbindung und versuchen Sie es erneut. Bleibt es dabei, wenden Sie sich an den Absender des Links.',
    reload: 'Seite neu laden',
  },
};

export const embed: EmbedMessages = {
  install: 'Installieren',
  close: 'Schließen',
  newTab: 'In neuem Tab öffnen',
};
