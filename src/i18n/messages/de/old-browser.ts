import type { Messages } from '../messages';

export const oldBrowser: Messages['oldBrowser'] = {
  title: 'Aktualisieren Sie Ihren Browser',
  body: 'Dieser Browser ist zu alt für diese Seite. Aktualisieren Sie ihn, oder öffnen Sie denselben Link auf einem anderen Gerät. Auf einem iPhone oder iPad aktualisieren Sie das System in den Einstellungen.',
};
