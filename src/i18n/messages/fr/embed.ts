import type { Messages } from '../messages';

export const embed: Messages['embed'] = {
  install: 'Installer',
  close: 'Fermer',
  newTab: 'Ouvrir dans un onglet',
};
