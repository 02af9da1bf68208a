import type { Messages } from '../messages';

export { form } from './form';

export const order: Messages['order'] = {
  progress: {
    label: 'Progreso',
    position: (step, total) => `Paso ${step} de ${total}`,
    completed: 'completado',
    workspace: 'Espacio',
    configure: 'Ajustes',
    review: 'Revisión',
    payment: 'Pago',
    install: 'Instalación',
  },
  failures: {
    unreachable:
      'No podemos conectar con el servicio. No se ha perdido nada y puedes reintentarlo sin riesgo.',
    forbidden: 'Tu cuenta no tiene permiso para hacer esto.',
    refused: 'El servicio no lo ha aceptado. Vuelve a intentarlo o pide ayuda al vendedor.',
    tooLarge: (total, size) =>
      `Tus respuestas son demasiado grandes para enviarlas: ${total} en total, y esta ocupa ${size}. Acórtala o elimínala.`,
  },
  notices: {
    reconnecting:
      'Hemos perdido el contacto con el servicio y seguimos intentándolo. Tu pedido está a salvo.',
    timeLeft: (minutes, time) =>
      `A este pedido le ${minutes === 1 ? 'queda menos de un minuto' : `quedan unos ${minutes} minutos`} (hora límite: ${time}). Termínalo antes o tendrás que empezar de nuevo.`,
    timeUp: 'El plazo de este pedido ha terminado. Si se cierra, podrás empezar de nuevo con tus respuestas.',
    expired:
      'Esta oferta ha caducado durante tu pedido, así que quizá no puedas terminarlo. Pide un enlace nuevo al vendedor.',
    withdrawn:
      'El vendedor ha retirado esta oferta durante tu pedido, así que quizá no puedas terminarlo. Pídele un enlace nuevo.',
    usedUp:
      'Otra persona acaba de agotar esta oferta, así que quizá no puedas terminar. Pide un enlace nuevo al vendedor.',
    notSaved:
      'Tus respuestas no se están guardando, porque el almacenamiento de este navegador está lleno o bloqueado. Deja esta página abierta hasta confirmarlas.',
  },
  cancel: {
    open: 'Cancelar pedido',
    title: '¿Cancelar este pedido?',
    body: 'No se ha cobrado nada. Se libera todo lo reservado y no se instala nada. Tus respuestas se conservan por si empiezas de nuevo.',
    bodyInstalling: 'La instalación se detendrá. Lo que ya está hecho, incluido un pago, no se deshace.',
    confirm: 'Sí, cancelar el pedido',
    keep: 'Conservar mi pedido',
    missed: {
      paid: 'Tu pago ya se había realizado, así que el pedido no se ha cancelado.',
      started: 'La instalación ya había empezado, así que el pedido no se ha cancelado.',
      finished: 'La instalación ya había terminado, así que el pedido no se ha cancelado.',
    },
  },
  workspace: {
    title: 'Elige un espacio de trabajo',
    firstTitle: 'Crea tu espacio de trabajo',
    lead: 'Un espacio de trabajo reúne tus aplicaciones y su facturación.',
    legend: 'Espacio de trabajo',
    filter: 'Buscar un espacio de trabajo',
    noMatch: 'Ningún espacio coincide.',
    suggested: 'Sugerido para esta oferta',
    createNew: 'Crear un espacio de trabajo',
    name: 'Nombre del espacio de trabajo',
    defaultName: 'Mi espacio de trabajo',
    allowSeller: (seller) => `Permitir que ${seller} gestione este espacio de trabajo`,
    allowSellerHelp:
      'Con ello, todos los miembros de la organización del vendedor serán administradores del nuevo espacio de trabajo.',
    chooseOne: 'Elige un espacio de trabajo o crea uno nuevo.',
    nameMissing: 'Escribe un nombre para el espacio de trabajo.',
    nameTooLong: (limit) => `Usa ${limit} caracteres como máximo.`,
  },
  compute: {
    title: 'Lo estamos preparando todo',
    lead: 'Estamos preparando un lugar para tu aplicación. Puede tardar unos minutos.',
    status: 'Preparando tu clúster…',
  },
  waiting: {
    title: 'Tu pedido se está procesando',
    lead: 'Por ahora no tienes que hacer nada.',
    status: 'Esperando el siguiente paso…',
    mayLeave: 'Esta página avanza sola. También puedes cerrarla y abrir tu enlace más tarde.',
    mayLeaveEmbed: 'Esta página avanza sola. También puedes salir y volver más tarde.',
  },
  worker: {
    title: 'Conecta tu servidor',
    lead: 'Tu aplicación se ejecuta en un servidor tuyo. Ejecuta esto en él como administrador y esta página avanzará sola.',
    platform: 'Tipo de servidor',
    method: 'Forma de conexión',
    command: 'Comando',
    cloudInit: 'Cloud-init',
    secret: 'Contiene un secreto que permite a un servidor unirse a tu clúster. No lo compartas.',
    show: 'Mostrar secreto',
    hide: 'Ocultar secreto',
    validUntil: (time) => `Hora de caducidad: ${time}.`,
    expired: 'Este comando ha caducado.',
    renew: 'Obtener un comando nuevo',
    status: 'Esperando a tu servidor…',
  },
  configure: {
    title: 'Elige tus ajustes',
    reviewTitle: 'Revisa tu pedido',
    reviewLead: 'Cuando confirmes, los ajustes ya no se podrán cambiar aquí.',
    workspace: 'Espacio de trabajo',
    price: 'Precio',
    install: 'Confirmar e instalar',
    pay: 'Continuar al pago',
    confirm: 'Confirmar y continuar',
    priceUnknown: 'Si tiene coste, lo verás antes de pagar',
    sellerSees: (seller, items) => `Para darte soporte, ${seller} puede ver ${items}.`,
    visibility: {
      install_state: 'el estado de tu instalación',
      app_urls: 'las direcciones de tu aplicación',
      other: 'otros datos de tu instalación',
    },
    terms: 'Condiciones del servicio',
    privacy: 'Política de privacidad',
  },
  values: {
    title: 'Ajustes de este pedido',
    other:
      'Este pedido siguió adelante con ajustes distintos de los que confirmaste aquí. Es probable que se confirmara antes en otra ventana.',
    confirmedElsewhere: 'Este pedido se confirmó en otra ventana. Lo que introdujiste aquí no se ha usado.',
    checkFirst:
      'Revisa sus ajustes abajo antes de pagar. Para cambiarlos, cancela el pedido y empieza de nuevo.',
    cancelToChange: 'Si tienes dudas sobre sus ajustes, cancela el pedido y empieza de nuevo antes de pagar.',
  },
  payment: {
    title: 'Pago',
    lead: 'Pagas en una página segura, en otra pestaña. Deja esta página abierta: se actualiza sola.',
    price: 'Precio',
    priceAtCheckout: 'Se indica al pagar',
    billedTo: 'Se factura a',
    ownerOf: (workspace) => `Titular del espacio «${workspace}»`,
    owner: 'Titular del espacio de trabajo',
    test: 'Es un pago de prueba. No se cobra nada.',
    pay: 'Abrir la página de pago',
    again: 'Volver a abrir la página de pago',
    link: 'Ir a la página de pago',
    opening: 'Abriendo la página de pago segura…',
    blocked: 'Si la página de pago no se ha abierto en una pestaña nueva, usa este enlace:',
    states: {
      open: 'Esperando tu pago. Si saliste de la página de pago, puedes abrirla otra vez: no se te cobrará dos veces.',
      paid: 'Pago recibido. Tu instalación empieza enseguida.',
      payment_failed:
        'El pago ha fallado y no se te ha cobrado. Vuelve a intentarlo, quizá con otra tarjeta.',
      expired: 'La página de pago caducó antes de pagar. Abre una nueva para continuar.',
      superseded:
        'Esa página de pago se ha sustituido por otra más reciente. Cierra su pestaña y vuelve a abrir el pago.',
    },
    priceChanged: 'El precio ha cambiado desde que revisaste tu pedido. Antes era:',
    someoneElse: 'Otra persona puede pagar con un enlace.',
    copyLink: 'Copiar el enlace de pago',
    paymentLink: 'Enlace de pago',
    linkHolds: (time) => `El enlace es válido hasta el ${time}.`,
    orderHolds: (time) => `Este pedido está reservado hasta el ${time}.`,
  },
  install: {
    title: (product) => `Instalando ${product}`,
    lead: 'Suele tardar unos minutos.',
    steps: 'Pasos de la instalación',
    status: 'Instalando…',
    states: {
      pending: 'En espera',
      running: 'En curso',
      completed: 'Hecho',
      failed: 'Error',
      skipped: 'Omitido',
    },
    waitsFor: {
      user: {
        state: 'Te toca a ti',
        notice: (step) => `La instalación está en pausa en «${step}» y necesita que hagas algo en el panel.`,
      },
      approval: {
        state: 'Falta la aprobación',
        notice: (step) =>
          `La instalación está en pausa en «${step}» hasta que alguien la apruebe en el panel.`,
      },
    },
    dashboard: 'Abrir el panel',
  },
  done: {
    leadEmbed: 'Vuelve a esta página cuando quieras para encontrar tu aplicación.',
    addresses: 'Direcciones de tu aplicación',
    open: 'Abrir',
    ready: 'Lista',
    notReady: 'Aún no está lista. Se actualiza sola.',
    failed: 'No se ha podido configurar esta dirección.',
    noAddress: 'Esta aplicación no tiene dirección pública.',
    dashboard: 'Gestionar en el panel',
    removedAt: (date) => `Esta instalación de prueba se eliminará el ${date}.`,
    another: 'Instalar otra copia',
    readyForClient: (protocol) => `Lista. Copia esta dirección en un cliente ${protocol}.`,
    down: 'Puede que esta dirección no responda.',
    states: {
      running: {
        title: (product) => `${product} se ha instalado`,
        lead: 'Abre tu enlace cuando quieras para volver a esta página.',
      },
      starting: {
        title: (product) => `${product} aún se está preparando`,
        lead: 'Tu pedido está completo, pero la aplicación aún no está lista. Esta página se actualiza sola.',
      },
      degraded: {
        title: (product) => `${product} no funciona bien`,
        lead: 'Se instaló, pero una parte no funciona. En el panel o en soporte encontrarás más información.',
      },
      failed: {
        title: (product) => `${product} ha dejado de funcionar`,
        lead: 'La instalación ha fallado. En el panel o en soporte encontrarás más información.',
      },
      deleted: { title: (product) => `${product} se ha eliminado`, lead: 'Esta instalación ya no existe.' },
    },
  },
  record: {
    title: 'Detalles del pedido',
    print: 'Imprimir',
    reference: 'Referencia del pedido',
    copyReference: (reference) => `Copiar la referencia del pedido ${reference}`,
    date: 'Fecha',
    product: 'Producto',
    orderedBy: 'Pedido por',
    offerPrice: 'Precio actual de la oferta',
    free: 'Sin coste',
    payment: 'Pago',
    paid: 'Pagado',
    paidInTest: 'Pago de prueba: no se cobró nada',
  },
  others: {
    title: 'Tus otros pedidos de esta oferta',
    lead: 'Nada de lo que hagas en esta página los cambia.',
    dashboard: 'Ver en el panel',
    show: 'Mostrar este pedido',
    showFewer: 'Mostrar menos',
    showAll: (count) => `Mostrar los ${count}`,
    lostPayments: (count) =>
      count === 1
        ? 'Pagaste un pedido anterior que terminó sin aplicación. Si no se ha resuelto, consúltalo con el vendedor o con soporte antes de volver a pagar.'
        : `Pagaste ${count} pedidos anteriores que terminaron sin aplicación. Si no se ha resuelto, consúltalo con el vendedor o con soporte antes de volver a pagar.`,
    states: {
      payment: 'Pendiente de pago',
      starting: 'En preparación',
      running: 'Instalada',
      degraded: 'No funciona bien',
      failed: 'Ha dejado de funcionar',
      deleted: 'Eliminada',
    },
  },
  ended: {
    notCharged: 'No se ha cobrado nada por este pedido.',
    payAgain: 'Pedir de nuevo y pagar por segunda vez',
    startAgain: 'Empezar de nuevo',
    answersKept: 'Tus respuestas anteriores se rellenarán solas.',
    closing: 'Este pedido se está cerrando',
    cleaningUp: 'Liberando recursos…',
    failedStep: 'Paso fallido',
    reason: 'Motivo',
    paid: 'Tu pago se realizó. Consúltalo con el vendedor o con soporte antes de hacer otro pedido.',
    noRestart: 'Esta oferta ya no se puede usar. Pide un enlace nuevo al vendedor.',
    reasons: {
      cancelled: {
        title: 'Has cancelado este pedido',
        body: 'Está cerrado y se libera todo lo que tenía reservado.',
      },
      timeout: {
        title: 'Se agotó el tiempo de este pedido',
        body: 'Un pedido se reserva por tiempo limitado y este no se terminó a tiempo.',
      },
      revoked: {
        title: 'Este pedido se ha cancelado',
        body: 'Lo canceló el vendedor, o tú desde otro dispositivo.',
      },
      withdrawn: {
        title: 'El vendedor ha retirado esta oferta',
        body: 'Se retiró antes de que terminaras tu pedido.',
      },
      usedUp: {
        title: 'Otra persona usó esta oferta antes',
        body: 'Se agotó antes de que terminaras tu pedido.',
      },
      offer_expired: { title: 'La oferta ha caducado', body: 'Finalizó antes de que terminaras tu pedido.' },
      install_failed: {
        title: 'La instalación ha fallado',
        body: 'La aplicación no ha podido arrancar. Si vuelve a fallar, envía los detalles al vendedor o a soporte.',
      },
      cluster_allocation_failed: {
        title: 'No hemos podido preparar un lugar para tu aplicación',
        body: 'No se ha podido crear un clúster. Suele ser algo temporal.',
      },
      quota_exceeded: {
        title: 'Este espacio de trabajo ha llegado a su límite',
        body: 'Su plan no admite otra instalación. Libera sitio o elige otro espacio de trabajo.',
      },
      unknown: { title: 'Este pedido ha finalizado', body: 'Se cerró antes de instalar la aplicación.' },
    },
  },
};
