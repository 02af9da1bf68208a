import type { Messages } from '../messages';

export const deviceFlow: Messages['deviceFlow'] = {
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
  signOutNow: 'Abmelden und Sitzung beenden',
};
