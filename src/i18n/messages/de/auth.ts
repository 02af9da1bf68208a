import type { Messages } from '../messages';

export const auth: Messages['auth'] = {
  signingIn: 'Sie werden angemeldet …',
  signedInAs: (email) => `Angemeldet als ${email}`,
  signOut: 'Abmelden',
  signedOut: 'Sie sind abgemeldet, und Ihre Sitzung ist beendet.',
  signInAgain: 'Erneut anmelden',
  expired: 'Ihre Anmeldung ist abgelaufen. Melden Sie sich erneut an: Ihre Angaben bleiben erhalten.',
  finishInPopup: 'Schließen Sie die Anmeldung im soeben geöffneten Fenster ab.',
  newTab: 'In neuem Tab fortfahren',
  problems: {
    unreachable:
      'Der Anmeldedienst ist nicht erreichbar. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
    refused: 'Die Anmeldung wurde abgebrochen oder abgelehnt.',
    failed: 'Die Anmeldung wurde nicht abgeschlossen. Bitte versuchen Sie es erneut.',
    popupBlocked: 'Ihr Browser hat das Anmeldefenster blockiert.',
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
};
