import type { Messages } from '../messages';

export { form } from './form';

export const order: Messages['order'] = {
  progress: {
    label: 'Fortschritt',
    position: (step, total) => `Schritt ${step} von ${total}`,
    completed: 'abgeschlossen',
    workspace: 'Arbeitsbereich',
    configure: 'Einstellungen',
    review: 'Prüfen',
    payment: 'Zahlung',
    install: 'Installation',
  },
  failures: {
    unreachable:
      'Der Dienst ist nicht erreichbar. Nichts geht verloren, und Sie können es bedenkenlos erneut versuchen.',
    forbidden: 'Ihr Konto ist dazu nicht berechtigt.',
    refused:
      'Der Dienst hat dies nicht angenommen. Versuchen Sie es erneut oder wenden Sie sich an den Anbieter.',
    tooLarge: (total, size) =>
      `Ihre Angaben sind zu groß zum Senden: insgesamt ${total}, davon entfallen ${size} auf diese. Kürzen oder entfernen Sie sie.`,
  },
  notices: {
    reconnecting:
      'Die Verbindung zum Dienst ist unterbrochen; wir versuchen es weiter. Ihre Bestellung bleibt erhalten.',
    timeLeft: (minutes, time) =>
      `Diese Bestellung ist bis ${time} reserviert, also noch ${minutes === 1 ? 'weniger als eine Minute' : `etwa ${minutes} Minuten`}. Schließen Sie sie bis dahin ab, sonst müssen Sie neu beginnen.`,
    timeUp:
      'Die Zeit für diese Bestellung ist um. Wird sie geschlossen, können Sie mit Ihren Angaben neu beginnen.',
    expired:
      'Dieses Angebot ist während Ihrer Bestellung abgelaufen; vielleicht können Sie sie nicht abschließen. Bitten Sie den Anbieter um einen neuen Link.',
    withdrawn:
      'Der Anbieter hat dieses Angebot während Ihrer Bestellung zurückgezogen; vielleicht können Sie sie nicht abschließen. Bitten Sie ihn um einen neuen Link.',
    usedUp:
      'Jemand anderes hat dieses Angebot soeben aufgebraucht; vielleicht können Sie Ihre Bestellung nicht abschließen. Bitten Sie den Anbieter um einen neuen Link.',
    notSaved:
      'Ihre Angaben werden nicht gespeichert, weil der Speicher dieses Browsers voll oder gesperrt ist. Lassen Sie diese Seite geöffnet, bis Sie sie bestätigt haben.',
  },
  cancel: {
    open: 'Bestellung abbrechen',
    title: 'Diese Bestellung abbrechen?',
    body: 'Es wurde nichts berechnet. Alles dafür Reservierte wird freigegeben, und nichts wird installiert. Ihre Angaben bleiben für einen Neubeginn erhalten.',
    bodyInstalling:
      'Die Installation wird gestoppt. Was bereits geschehen ist, auch eine Zahlung, wird nicht rückgängig gemacht.',
    confirm: 'Ja, Bestellung abbrechen',
    keep: 'Bestellung behalten',
    missed: {
      paid: 'Ihre Zahlung war bereits erfolgt, deshalb wurde die Bestellung nicht abgebrochen.',
      started: 'Die Installation hatte bereits begonnen, deshalb wurde die Bestellung nicht abgebrochen.',
      finished: 'Die Installation war bereits abgeschlossen, deshalb wurde die Bestellung nicht abgebrochen.',
    },
  },
  workspace: {
    title: 'Arbeitsbereich wählen',
    firstTitle: 'Arbeitsbereich anlegen',
    lead: 'Ein Arbeitsbereich enthält Ihre Apps und deren Abrechnung.',
    legend: 'Arbeitsbereich',
    filter: 'Arbeitsbereich suchen',
    noMatch: 'Kein Arbeitsbereich passt.',
    suggested: 'Für dieses Angebot vorgeschlagen',
    createNew: 'Neuen Arbeitsbereich anlegen',
    name: 'Name des Arbeitsbereichs',
    defaultName: 'Mein Arbeitsbereich',
    allowSeller: (seller) => `${seller} darf diesen Arbeitsbereich verwalten`,
    allowSellerHelp:
      'Damit wird jedes Mitglied der Organisation des Anbieters Administrator des neuen Arbeitsbereichs.',
    chooseOne: 'Wählen Sie einen Arbeitsbereich oder legen Sie einen neuen an.',
    nameMissing: 'Geben Sie dem Arbeitsbereich einen Namen.',
    nameTooLong: (limit) => `Verwenden Sie höchstens ${limit} Zeichen.`,
  },
  compute: {
    title: 'Alles wird vorbereitet',
    lead: 'Wir richten einen Platz für Ihre App ein. Das kann einige Minuten dauern.',
    status: 'Ihr Cluster wird vorbereitet …',
  },
  waiting: {
    title: 'Ihre Bestellung wird bearbeitet',
    lead: 'Im Moment müssen Sie nichts tun.',
    status: 'Warten auf den nächsten Schritt …',
    mayLeave:
      'Diese Seite geht von selbst weiter. Sie können sie auch schließen und Ihren Link später erneut öffnen.',
    mayLeaveEmbed:
      'Diese Seite geht von selbst weiter. Sie können sie auch verlassen und später zurückkommen.',
  },
  worker: {
    title: 'Server verbinden',
    lead: 'Ihre App läuft auf Ihrem eigenen Server. Führen Sie dort Folgendes als Administrator aus; diese Seite geht dann von selbst weiter.',
    platform: 'Servertyp',
    method: 'Art der Verbindung',
    command: 'Befehl',
    cloudInit: 'Cloud-init',
    secret:
      'Darin steht ein Geheimnis, mit dem ein Server Ihrem Cluster beitreten kann. Geben Sie es nicht weiter.',
    show: 'Geheimnis anzeigen',
    hide: 'Geheimnis verbergen',
    validUntil: (time) => `Gültig bis ${time}.`,
    expired: 'Dieser Befehl ist abgelaufen.',
    renew: 'Neuen Befehl anfordern',
    status: 'Warten auf Ihren Server …',
  },
  configure: {
    title: 'Einstellungen wählen',
    reviewTitle: 'Bestellung prüfen',
    reviewLead: 'Nach dem Bestätigen lassen sich die Einstellungen hier nicht mehr ändern.',
    workspace: 'Arbeitsbereich',
    price: 'Preis',
    install: 'Bestätigen und installieren',
    pay: 'Weiter zur Zahlung',
    confirm: 'Bestätigen und fortfahren',
    priceUnknown: 'Etwaige Kosten sehen Sie vor der Zahlung',
    sellerSees: (seller, items) => `Für den Support kann ${seller} ${items} sehen.`,
    visibility: {
      install_state: 'den Zustand Ihrer Installation',
      app_urls: 'die Adressen Ihrer App',
      other: 'weitere Angaben zu Ihrer Installation',
    },
    terms: 'Nutzungsbedingungen',
    privacy: 'Datenschutzerklärung',
  },
  values: {
    title: 'Einstellungen dieser Bestellung',
    other:
      'Diese Bestellung läuft mit anderen Einstellungen als denen, die Sie hier bestätigt haben. Vermutlich wurde sie zuerst in einem anderen Fenster bestätigt.',
    confirmedElsewhere:
      'Diese Bestellung wurde in einem anderen Fenster bestätigt. Ihre Eingaben hier wurden nicht verwendet.',
    checkFirst:
      'Prüfen Sie die Einstellungen unten, bevor Sie zahlen. Um sie zu ändern, stornieren Sie die Bestellung und beginnen Sie neu.',
    cancelToChange:
      'Wenn Sie bei den Einstellungen unsicher sind, stornieren Sie die Bestellung vor der Zahlung und beginnen Sie neu.',
  },
  payment: {
    title: 'Zahlung',
    lead: 'Sie zahlen auf einer sicheren Seite in einem neuen Tab. Lassen Sie diese Seite offen: Sie aktualisiert sich von selbst.',
    price: 'Preis',
    priceAtCheckout: 'Steht auf der Zahlungsseite',
    billedTo: 'Rechnung an',
    ownerOf: (workspace) => `Inhaber des Arbeitsbereichs „${workspace}“`,
    owner: 'Inhaber des Arbeitsbereichs',
    test: 'Dies ist eine Testzahlung. Es wird nichts berechnet.',
    pay: 'Zahlungsseite öffnen',
    again: 'Zahlungsseite erneut öffnen',
    link: 'Zur Zahlungsseite',
    opening: 'Die sichere Zahlungsseite wird geöffnet …',
    blocked: 'Falls sich die Zahlungsseite nicht in einem neuen Tab geöffnet hat, verwenden Sie diesen Link:',
    states: {
      open: 'Wir warten auf Ihre Zahlung. Haben Sie die Zahlungsseite verlassen, können Sie sie erneut öffnen: Sie zahlen nicht doppelt.',
      paid: 'Zahlung erhalten. Ihre Installation beginnt gleich.',
      payment_failed:
        'Die Zahlung ist fehlgeschlagen; es wurde nichts berechnet. Versuchen Sie es erneut, vielleicht mit einer anderen Karte.',
      expired: 'Die Zahlungsseite ist vor der Zahlung abgelaufen. Öffnen Sie eine neue, um fortzufahren.',
      superseded:
        'Diese Zahlungsseite wurde durch eine neuere ersetzt. Schließen Sie den Tab und öffnen Sie sie erneut.',
    },
    priceChanged: 'Der Preis hat sich geändert, seit Sie die Bestellung geprüft haben. Zuvor:',
    someoneElse: 'Über einen Link kann auch jemand anderes zahlen.',
    copyLink: 'Zahlungslink kopieren',
    paymentLink: 'Zahlungslink',
    linkHolds: (time) => `Der Link gilt bis ${time}.`,
    orderHolds: (time) => `Diese Bestellung ist bis ${time} reserviert.`,
  },
  install: {
    title: (product) => `${product} wird installiert`,
    lead: 'Das dauert meist einige Minuten.',
    steps: 'Installationsschritte',
    status: 'Wird installiert …',
    states: {
      pending: 'Wartet',
      running: 'Läuft',
      completed: 'Fertig',
      failed: 'Fehler',
      skipped: 'Übersprungen',
    },
    waitsFor: {
      user: {
        state: 'Wartet auf Sie',
        notice: (step) =>
          `Die Installation ist bei „${step}“ angehalten. Sie müssen im Dashboard etwas erledigen.`,
      },
      approval: {
        state: 'Wartet auf Freigabe',
        notice: (step) =>
          `Die Installation ist bei „${step}“ angehalten, bis jemand sie im Dashboard freigibt.`,
      },
    },
    dashboard: 'Dashboard öffnen',
  },
  done: {
    leadEmbed: 'Auf dieser Seite finden Sie Ihre App jederzeit wieder.',
    addresses: 'Adressen Ihrer App',
    open: 'Öffnen',
    ready: 'Bereit',
    notReady: 'Noch nicht bereit. Die Anzeige aktualisiert sich von selbst.',
    failed: 'Diese Adresse konnte nicht eingerichtet werden.',
    noAddress: 'Diese App hat keine öffentliche Adresse.',
    dashboard: 'Im Dashboard verwalten',
    removedAt: (date) => `Diese Testinstallation wird am ${date} entfernt.`,
    another: 'Noch einmal installieren',
    readyForClient: (protocol) => `Bereit. Kopieren Sie diese Adresse in einen ${protocol}-Client.`,
    down: 'Diese Adresse antwortet möglicherweise nicht.',
    states: {
      running: {
        title: (product) => `${product} ist installiert`,
        lead: 'Über Ihren Link kommen Sie jederzeit auf diese Seite zurück.',
      },
      starting: {
        title: (product) => `${product} wird noch eingerichtet`,
        lead: 'Ihre Bestellung ist abgeschlossen, aber die App ist noch nicht bereit. Diese Seite aktualisiert sich von selbst.',
      },
      degraded: {
        title: (product) => `${product} läuft nicht richtig`,
        lead: 'Die App wurde installiert, aber ein Teil funktioniert nicht. Mehr erfahren Sie im Dashboard oder beim Support.',
      },
      failed: {
        title: (product) => `${product} funktioniert nicht mehr`,
        lead: 'Die Installation ist ausgefallen. Mehr erfahren Sie im Dashboard oder beim Support.',
      },
      deleted: {
        title: (product) => `${product} wurde entfernt`,
        lead: 'Diese Installation gibt es nicht mehr.',
      },
    },
  },
  record: {
    title: 'Angaben zur Bestellung',
    print: 'Drucken',
    reference: 'Bestellnummer',
    copyReference: (reference) => `Bestellnummer ${reference} kopieren`,
    date: 'Datum',
    product: 'Produkt',
    orderedBy: 'Bestellt von',
    offerPrice: 'Aktueller Preis des Angebots',
    free: 'Kostenlos',
    payment: 'Zahlung',
    paid: 'Bezahlt',
    paidInTest: 'Testzahlung: nichts wurde berechnet',
  },
  others: {
    title: 'Ihre anderen Bestellungen aus diesem Angebot',
    lead: 'Was Sie auf dieser Seite tun, ändert nichts an ihnen.',
    dashboard: 'Im Dashboard ansehen',
    show: 'Diese Bestellung anzeigen',
    showFewer: 'Weniger anzeigen',
    showAll: (count) => `Alle ${count} anzeigen`,
    lostPayments: (count) =>
      count === 1
        ? 'Sie haben eine frühere Bestellung bezahlt, die ohne App endete. Falls das noch offen ist, wenden Sie sich an den Anbieter oder den Support, bevor Sie erneut zahlen.'
        : `Sie haben ${count} frühere Bestellungen bezahlt, die ohne App endeten. Falls das noch offen ist, wenden Sie sich an den Anbieter oder den Support, bevor Sie erneut zahlen.`,
    states: {
      payment: 'Wartet auf Zahlung',
      starting: 'Wird eingerichtet',
      running: 'Installiert',
      degraded: 'Läuft nicht richtig',
      failed: 'Funktioniert nicht mehr',
      deleted: 'Entfernt',
    },
  },
  ended: {
    notCharged: 'Für diese Bestellung wurde nichts berechnet.',
    payAgain: 'Neu bestellen und ein zweites Mal zahlen',
    startAgain: 'Neu beginnen',
    answersKept: 'Ihre bisherigen Angaben werden übernommen.',
    closing: 'Diese Bestellung wird geschlossen',
    cleaningUp: 'Wird aufgeräumt …',
    failedStep: 'Fehlgeschlagener Schritt',
    reason: 'Grund',
    paid: 'Ihre Zahlung ist erfolgt. Klären Sie das mit dem Anbieter oder dem Support, bevor Sie erneut bestellen.',
    noRestart: 'Dieses Angebot lässt sich nicht mehr nutzen. Bitten Sie den Anbieter um einen neuen Link.',
    reasons: {
      cancelled: {
        title: 'Sie haben diese Bestellung abgebrochen',
        body: 'Sie ist geschlossen, und alles dafür Reservierte wird freigegeben.',
      },
      timeout: {
        title: 'Die Zeit für diese Bestellung ist abgelaufen',
        body: 'Eine Bestellung bleibt nur begrenzt reserviert, und diese wurde nicht rechtzeitig abgeschlossen.',
      },
      revoked: {
        title: 'Diese Bestellung wurde abgebrochen',
        body: 'Der Anbieter hat sie abgebrochen, oder Sie selbst auf einem anderen Gerät.',
      },
      withdrawn: {
        title: 'Der Anbieter hat dieses Angebot zurückgezogen',
        body: 'Es wurde zurückgenommen, bevor Ihre Bestellung abgeschlossen war.',
      },
      usedUp: {
        title: 'Jemand anderes hat dieses Angebot zuerst eingelöst',
        body: 'Es war aufgebraucht, bevor Ihre Bestellung abgeschlossen war.',
      },
      offer_expired: {
        title: 'Das Angebot ist abgelaufen',
        body: 'Es endete, bevor Ihre Bestellung abgeschlossen war.',
      },
      install_failed: {
        title: 'Die Installation ist fehlgeschlagen',
        body: 'Die App konnte nicht gestartet werden. Passiert das erneut, geben Sie die Details an den Anbieter oder den Support weiter.',
      },
      cluster_allocation_failed: {
        title: 'Wir konnten keinen Platz für Ihre App einrichten',
        body: 'Es ließ sich kein Cluster bereitstellen. Das ist oft vorübergehend.',
      },
      quota_exceeded: {
        title: 'Dieser Arbeitsbereich hat sein Limit erreicht',
        body: 'Sein Tarif erlaubt keine weitere Installation. Schaffen Sie Platz oder wählen Sie einen anderen Arbeitsbereich.',
      },
      unknown: {
        title: 'Diese Bestellung ist beendet',
        body: 'Sie wurde geschlossen, bevor die App installiert war.',
      },
    },
  },
};
