import type { Messages } from '../messages';

export const embed: Messages['embed'] = {
  install: 'Installieren',
  close: 'Schließen',
  newTab: 'In neuem Tab öffnen',
};
