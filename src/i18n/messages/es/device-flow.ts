import type { Messages } from '../messages';

export const deviceFlow: Messages['deviceFlow'] = {
  code: 'Tu código',
  open: 'Abrir la página de aprobación',
  openAgain: 'Volver a abrir la página de aprobación',
  elsewhere: 'O introduce el código desde cualquier dispositivo en',
  cancel: 'Cancelar',
  status: {
    pending: 'Esperando tu aprobación. Esta página continuará sola.',
    slowed:
      'Seguimos esperando. El servicio de inicio de sesión nos pide consultar con menos frecuencia, así que puede tardar unos segundos después de aprobar.',
    unreachable:
      'Ahora mismo no podemos conectar con el servicio de inicio de sesión. Seguiremos intentándolo.',
  },
  signOutOffer:
    'Esta sesión sigue siendo válida aunque cierres la pestaña. Ciérrala cuando hayas abierto o guardado la dirección de tu aplicación. La aplicación seguirá funcionando.',
  signOutNow: 'Cerrar y finalizar la sesión',
};
