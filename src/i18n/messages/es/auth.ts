import type { Messages } from '../messages';

export const auth: Messages['auth'] = {
  signingIn: 'Iniciando sesión…',
  signedInAs: (email) => `Sesión iniciada como ${email}`,
  signOut: 'Cerrar sesión',
  signedOut: 'Has cerrado la sesión y ya no es válida.',
  signInAgain: 'Volver a iniciar sesión',
  expired: 'Tu sesión ha caducado. Vuelve a iniciarla para continuar: tus respuestas se conservan.',
  finishInPopup: 'Termina de iniciar sesión en la ventana que se acaba de abrir.',
  newTab: 'Continuar en otra pestaña',
  problems: {
    unreachable:
      'No podemos conectar con el servicio de inicio de sesión. Comprueba tu conexión y vuelve a intentarlo.',
    refused: 'El inicio de sesión se ha cancelado o rechazado.',
    failed: 'El inicio de sesión no se ha completado. Vuelve a intentarlo.',
    popupBlocked: 'Tu navegador ha bloqueado la ventana de inicio de sesión.',
    popupClosed:
      'La ventana de inicio de sesión se cerró o perdió el contacto con esta página antes de terminar.',
    noToken: 'No hemos podido confirmar quién eres. Inicia sesión en este sitio y vuelve a intentarlo.',
    notOffered: 'Esta oferta solo se puede canjear en la tienda de la que procede. Ábrela allí.',
    codeDenied: 'El código se ha rechazado, así que no has iniciado sesión. Puedes intentarlo con uno nuevo.',
    codeExpired: 'El código ha caducado antes de aprobarse. Vuelve a intentarlo para obtener uno nuevo.',
    signOutFailed:
      'Has cerrado la sesión aquí, pero no hemos podido finalizarla en el servicio de inicio de sesión. Vuelve a intentarlo antes de cerrar esta pestaña.',
  },
  misconfigured: {
    title: 'Este servicio está mal configurado',
    body: 'Has iniciado sesión correctamente, pero el servicio no lo ha aceptado y volver a intentarlo no servirá. Avisa a quien te envió el enlace.',
  },
  device: {
    title: 'Aprueba tu inicio de sesión',
    lead: 'Abre la página de aprobación en otra pestaña, comprueba que muestra este código y la cuenta correcta, y aprueba. Después vuelve aquí.',
  },
  popupCallback: {
    title: 'Vuelve a tu oferta',
    body: 'Cierra esta ventana. Si la oferta sigue pidiéndote iniciar sesión, elige allí «Continuar en otra pestaña».',
  },
  strayCallback: {
    title: 'Abre de nuevo el enlace de tu oferta',
    body: 'Este inicio de sesión empezó en otro navegador u otra aplicación y no puede terminarse aquí. No se ha perdido nada: abre otra vez el enlace de tu correo o mensaje en este navegador.',
  },
};
