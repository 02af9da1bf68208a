import type { Messages } from '../messages';

export const common: Messages['common'] = {
  continue: 'Continuar',
  back: 'Atrás',
  retry: 'Reintentar',
  reload: 'Recargar la página',
  loading: 'Cargando…',
  copy: 'Copiar',
  copied: 'Copiado',
  copyFailed: 'No se ha podido copiar. Selecciona el texto y cópialo a mano.',
  newTab: '(se abre en otra pestaña)',
  support: 'Contactar con soporte',
  offline: 'No tienes conexión. Continuaremos en cuanto vuelva.',
  crashed: {
    title: 'Esta página ha tenido un problema',
    body: 'Tu pedido y tus respuestas guardadas están a salvo. Recarga la página para continuar.',
  },
  notStarted: {
    title: 'Esta página no ha podido iniciarse',
    body: 'Una parte no se ha cargado. Comprueba tu conexión y vuelve a intentarlo. Si sigue pasando, avisa a quien te envió el enlace.',
  },
};
