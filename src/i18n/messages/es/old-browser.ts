import type { Messages } from '../messages';

export const oldBrowser: Messages['oldBrowser'] = {
  title: 'Actualiza tu navegador',
  body: 'Este navegador es demasiado antiguo para esta página. Actualízalo o abre el mismo enlace en otro dispositivo. En un iPhone o iPad, actualiza el sistema en Ajustes.',
};
