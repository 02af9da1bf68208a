import type { Messages } from '../messages';

export const embed: Messages['embed'] = {
  install: 'Instalar',
  close: 'Cerrar',
  newTab: 'Abrir en otra pestaña',
};
