import type { Messages } from '../messages';

export const auth: Messages['auth'] = {
  signingIn: 'Sie werden angemeldet …',
  signedInAs: (email) => `Angemeldet als ${email}`,
  signOut: 'Abmelden',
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
  },
  popupCallback: {
    title: 'Zurück zu Ihrem Angebot',
    body: 'Schließen Sie dieses Fenster. Verlangt das Angebot weiterhin eine Anmeldung, wählen Sie dort „In neuem Tab fortfahren“.',
  },
  strayCallback: {
    title: 'Öffnen Sie Ihren Angebotslink erneut',
    body: 'Diese Anmeldung wurde in einem anderen Tab oder Browser begonnen und lässt sich hier nicht abschließen. Nichts geht verloren: Öffnen Sie den Link aus Ihrer E-Mail oder Nachricht noch einmal.',
  },
};
