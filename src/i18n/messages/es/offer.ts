import type { Messages } from '../messages';

export const offer: Messages['offer'] = {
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
};
