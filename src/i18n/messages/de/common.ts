import type { Messages } from '../messages';

export const common: Messages['common'] = {
  continue: 'Weiter',
  back: 'Zurück',
  retry: 'Erneut versuchen',
  reload: 'Seite neu laden',
  loading: 'Wird geladen …',
  copy: 'Kopieren',
  copied: 'Kopiert',
  copyFailed: 'Kopieren war nicht möglich. Markieren und kopieren Sie den Text selbst.',
  newTab: '(öffnet einen neuen Tab)',
  support: 'Support kontaktieren',
  offline: 'Sie sind offline. Es geht weiter, sobald Sie wieder verbunden sind.',
  crashed: {
    title: 'Auf dieser Seite ist ein Problem aufgetreten',
    body: 'Ihre Bestellung und Ihre gespeicherten Angaben bleiben erhalten. Laden Sie die Seite neu, um fortzufahren.',
  },
  notStarted: {
    title: 'Diese Seite konnte nicht starten',
    body: 'Ein Teil wurde nicht geladen. Prüfen Sie die Verbindung und versuchen Sie es erneut. Bleibt es dabei, wenden Sie sich an den Absender des Links.',
  },
};
