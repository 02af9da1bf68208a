import type { EmbedMessages, FailureMessages, LandingMessages } from '../messages';

export const landing: LandingMessages = {
  common: {
    continue: 'Continuar',
    back: 'Atrás',
    retry: 'Reintentar',
    reload: 'Recargar la página',
    loading: 'Cargando…',
    copy: 'Copiar',
    copied: 'Copiado',
    copyFailed: 'No se ha podido copiar. Selecciona el texto y cópialo a mano.',
    newTab: '(se abre en otra pestaña)',
    more: 'Más',
    less: 'Menos',
    support: 'Contactar con soporte',
    offline: 'No tienes conexión. Continuaremos en cuanto vuelva.',
    crashed: {
      title: 'Esta página ha tenido un problema',
      body: 'Tu pedido y tus respuestas guardadas están a salvo. Recarga la página para continuar.',
    },
  },
  auth: {
    signingIn: 'Iniciando sesión…',
    signedInAs: (email) => `Sesión iniciada como ${email}`,
    signOut: 'Cerrar sesión',
    signedOut: 'Has cerrado la sesión.',
    signedOutHere:
      'Has cerrado la sesión aquí, pero puede seguir abierta en el servicio de inicio de sesión. Si el ordenador es compartido, ciérrala también allí:',
    signInAgain: 'Volver a iniciar sesión',
    expired: 'Tu sesión ha caducado. Vuelve a iniciarla para continuar: tus respuestas se conservan.',
    finishInPopup: 'Termina de iniciar sesión en la ventana que se acaba de abrir.',
    newTab: 'Continuar en otra pestaña',
    problems: {
      unreachable:
        'No podemos conectar con el servicio de inicio de sesión. Comprueba tu conexión y vuelve a intentarlo.',
      refused: 'El inicio de sesión se ha cancelado o rechazado.',
      failed: 'El inicio de sesión no se ha completado. Vuelve a intentarlo.',
      popupBlocked: 'No se ha podido abrir la ventana de inicio de sesión desde esta página.',
      popupClosed:
        'La ventana de inicio de sesión se cerró o perdió el contacto con esta página antes de terminar.',
      noToken: 'No hemos podido confirmar quién eres. Inicia sesión en este sitio y vuelve a intentarlo.',
      notOffered: 'Esta oferta solo se puede canjear en la tienda de la que procede. Ábrela allí.',
      codeDenied:
        'El código se ha rechazado, así que no has iniciado sesión. Puedes intentarlo con uno nuevo.',
      codeExpired: 'El código ha caducado antes de aprobarse. Vuelve a intentarlo para obtener uno nuevo.',
      stillSignedIn:
        'El servicio de inicio de sesión no ha preguntado quién eres porque la sesión de la persona anterior sigue abierta allí. Vuelve a intentarlo. Si se repite, cierra antes esa sesión:',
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
  },
  deviceFlow: {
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
    signedOut:
      'Has cerrado la sesión aquí y ya no es válida. En el sitio de aprobación sigue abierta: si el ordenador es compartido, ciérrala también allí:',
    signOutNow: 'Cerrar y finalizar la sesión',
  },
  offer: {
    summary: 'Resumen de la oferta',
    unnamedProduct: 'Tu aplicación',
    unnamedSeller: 'tu proveedor',
    soldBy: (seller) => `Ofrecido por ${seller}`,
    per: { month: 'al mes', year: 'al año' },
    tier: 'Plan',
    expiry: 'Fin de la oferta',
    note: 'Nota del vendedor',
    test: 'Oferta de prueba: no se cobra nada',
    details: 'Detalles',
    landing: {
      title: (product) => `Instalar ${product}`,
      lead: 'En pocos pasos estará funcionando en tu propio espacio de trabajo.',
      confirmEmail: 'Confirma tu correo',
      confirmEmailHelp: 'Para que el pedido sea solo tuyo.',
      chooseSettings: 'Elige tus ajustes',
      chooseSettingsHelp: 'Lo revisas todo, incluido el precio si lo hay, antes de comprometerte.',
      openApp: 'Abre tu aplicación',
      openAppHelp: 'Mira cómo se instala y sigue el enlace.',
      claim: 'Canjear esta oferta',
      resume: 'Continuar tu pedido',
    },
    checkAgain: 'Volver a comprobar',
    nothingChanged: 'Acabamos de comprobarlo: aún no ha cambiado nada.',
    switchAccount: 'Cambiar de cuenta',
    findMyOrder: 'Inicia sesión para encontrar tu pedido',
    verified: 'Ya la he verificado',
    signedInAs: (email) => `Has iniciado sesión como ${email}.`,
    wrongEmailOnHost:
      'Inicia sesión en este sitio con la dirección a la que se envió la oferta o pide al vendedor que añada esta. Después, vuelve a comprobarlo.',
    embedDeadEnds: {
      unknown: 'Puede que se haya retirado. Pide ayuda al vendedor o a este sitio.',
      pending: 'Sus condiciones aún se están revisando. Vuelve a esta página cuando se haya aprobado.',
      unreachable: 'Comprueba tu conexión y vuelve a intentarlo.',
    },
    deadEnds: {
      unknown: {
        title: 'No encontramos esta oferta',
        body: 'Puede que el enlace esté cortado o mal escrito, y las mayúsculas importan. Copia el enlace entero de tu mensaje o pide uno nuevo al vendedor.',
      },
      expired: {
        title: 'Esta oferta ha caducado',
        body: 'El plazo para canjearla ha terminado. Pide un enlace nuevo al vendedor.',
      },
      withdrawn: {
        title: 'Esta oferta se ha retirado',
        body: 'El vendedor la ha retirado. Pregúntale si la sustituye otra.',
      },
      usedUp: {
        title: 'Esta oferta está agotada',
        body: 'Se ha canjeado tantas veces como permitía el vendedor. Si necesitas una instalación, pídele un enlace nuevo.',
      },
      pending: {
        title: 'Esta oferta está pendiente de aprobación',
        body: 'Sus condiciones aún se están revisando. Guarda este enlace: funcionará en cuanto se apruebe.',
      },
      rejected: {
        title: 'Esta oferta no se ha aprobado',
        body: 'Sus condiciones se rechazaron, así que no se puede canjear. Pide al vendedor una oferta revisada.',
      },
      blocked: {
        title: 'Esta oferta está bloqueada',
        body: 'Algo en sus condiciones impide canjearla. Pide al vendedor que lo corrija y te envíe un enlace nuevo.',
      },
      closed: {
        title: 'Esta oferta no está disponible',
        body: 'Ahora mismo no se puede canjear. Pregunta al vendedor cuándo se podrá o pídele un enlace nuevo.',
      },
      unreachable: {
        title: 'No podemos conectar con el servicio',
        body: 'Puede que tu enlace esté perfectamente. Comprueba tu conexión y vuelve a intentarlo.',
      },
      wrongEmail: {
        title: 'Esta oferta es para otra dirección de correo',
        body: 'Inicia sesión con la dirección a la que se envió la oferta o pide al vendedor que añada esta.',
      },
      unverified: {
        title: 'Verifica tu dirección de correo',
        body: 'Una oferta solo se puede canjear con una dirección verificada. Sigue el enlace del correo de verificación de tu cuenta y vuelve aquí.',
      },
      busy: {
        title: 'Esta oferta no se puede canjear ahora mismo',
        body: 'Puede que otra persona esté haciendo un pedido en este momento. No se te ha cobrado nada. Compruébalo más tarde o pide al vendedor un enlace propio.',
      },
      claimRefused: {
        title: 'Este enlace de pedido ya no funciona',
        body: 'Era de un solo uso y ya se ha usado o ha caducado. Aún puedes empezar un pedido nuevo desde la oferta.',
      },
      signedOut: {
        title: 'Inicia sesión para continuar',
        body: 'No hemos podido confirmar que sigues siendo tú. No se ha perdido nada.',
      },
    },
  },
};

export const failure: FailureMessages = {
  oldBrowser: {
    title: 'Actualiza tu navegador',
    body: 'Este navegador es demasiado antiguo para esta página. Actualízalo o abre el mismo enlace en otro dispositivo. En un iPhone o iPad, actualiza el sistema en Ajustes.',
  },
  notStarted: {
    title: 'Esta página no ha podido iniciarse',
    body: 'Una parte no se ha cargado. Comprueba tu conexión y vuelve a intentarlo. Si sigue pasando, avisa a quien te envió el enlace.',
    reload: 'Recargar la página',
  },
};

export const embed: EmbedMessages = {
  install: 'Instalar',
  close: 'Cerrar',
  newTab: 'Abrir en otra pestaña',
};
