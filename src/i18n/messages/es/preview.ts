import type { PreviewMessages } from '../messages';

export const preview: PreviewMessages = {
  title: 'Vista previa del formulario de tu oferta',
  lead: 'Mira lo que verán tus clientes antes de enviar el enlace.',
  privacy: 'Todo se queda en esta pestaña. No se envía ni se guarda nada.',
  sources: {
    schema: 'Esquema',
    schemaHelp: 'JSON Schema u OpenAPI, en JSON o YAML.',
    chooseSchema: 'Elegir un archivo de esquema',
    clearSchema: 'Borrar el esquema',
    prefills: 'Valores precargados',
    prefillsHelp: 'Opcional. Valores simples, o cada uno con «value» y «locked».',
    choosePrefills: 'Elegir un archivo de valores',
    clearPrefills: 'Borrar los valores precargados',
    clear: 'Borrar',
    placeholder: 'Pega aquí o suelta un archivo',
    tooLongToEdit: 'Es demasiado largo para editarlo aquí. Pega o suelta una versión nueva para sustituirlo.',
    notASchema: 'Esto no es un esquema. Deben ser claves con valores, como «type: object».',
    noInput:
      'Este documento OpenAPI no tiene components.schemas.Input. Dale ese nombre al esquema del formulario.',
    lastGood: 'La vista previa muestra la última versión que se pudo leer.',
  },
  empty: {
    title: 'Añade un esquema para ver su formulario',
    text: 'Obtendrás el formulario, los valores que enviaría y una lista de lo que hay que corregir.',
    example: 'Probar un ejemplo',
  },
  checking: 'Comprobando…',
  tooSlow:
    'La comprobación tardaba demasiado y se ha detenido. Busca referencias o ramas que se multipliquen.',
  unavailable: 'No se han podido ejecutar las comprobaciones. Revisa tu conexión y vuelve a intentarlo.',
  retry: 'Reintentar',
  form: {
    title: 'Lo que ve tu cliente',
    seller: 'tu empresa',
    restart: 'Empezar de nuevo',
    submitted: 'Ahora se haría el pedido del cliente. Es una vista previa, así que no se ha enviado nada.',
  },
  payload: {
    title: 'Lo que se enviaría',
    help: 'Sigue al formulario mientras escribes. Los secretos se ocultan.',
    withheld: (names) =>
      `Los valores precargados que contienen un secreto se quedan en la plataforma y solo se envían si se sustituyen: ${names}`,
  },
  findings: {
    title: 'Qué corregir',
    none: 'Nada que corregir.',
    errors: ({ n, text }) => (n === 1 ? '1 error' : `${text} errores`),
    warnings: ({ n, text }) => (n === 1 ? '1 advertencia' : `${text} advertencias`),
    severities: { error: 'Error', warning: 'Advertencia' },
    wholeFile: '(todo el archivo)',
    filter: 'Filtrar por ruta o texto',
    noMatch: 'No hay coincidencias.',
    showMore: (left) => `Mostrar más (${left.text})`,
  },
  kinds: {
    unknownWidget: (widget) => `El widget «${widget}» es desconocido y se ignora.`,
    unknownWidgetFix: (widgets) => `Pon «x-ui.widget» en ${widgets}, o quítalo.`,
    misplacedWidget: (widget) => `El widget «${widget}» no puede mostrar un campo así, por lo que se ignora.`,
    misplacedWidgetFix:
      'Da al campo el tipo, el formato o las opciones que necesita el widget, o quita el widget.',
    unfitDefault: 'El valor predeterminado no encaja en su campo, así que ni se muestra ni se envía.',
    unfitDefaultFix: 'Cambia o quita el valor predeterminado.',
    unmarkedSecret:
      'El formulario lo trata como un secreto por su nombre. La plataforma no, así que entregaría al cliente un valor precargado.',
    unmarkedSecretFix: 'Pon «x-ui.sensitive» a true si es un secreto, o a false si no lo es.',
    ignoredKeyword: (keyword) => `«${keyword}» tiene un valor de otro tipo, así que se ignora.`,
    ignoredKeywordFix: {
      number: 'Indica un número, sin comillas.',
      count: 'Indica un número a partir de 0, sin comillas.',
      positive: 'Indica un número mayor que 0, sin comillas.',
      boolean: 'Indica true o false, sin comillas.',
      text: 'Indica un texto, entre comillas.',
      list: 'Indica una lista.',
      object: 'Indica claves con valores.',
      type: 'Usa estos nombres, como texto: string, number, integer, boolean, object, array, null.',
      labels: 'Indica un texto por cada valor de «enum», en el mismo orden.',
    },
    misplacedKeyword: (keyword, type) =>
      `«${keyword}» solo se aplica al tipo «${type}», así que aquí se ignora.`,
    misplacedKeywordFix: 'Usa la palabra clave del tipo de este campo, o cambia el tipo.',
    misspeltHint: 'Esta indicación es desconocida, así que se ignora.',
    misspeltHintFix: (hint) => `¿Querías decir «${hint}»?`,
    unclearLock: '«locked» no es true ni false, así que este valor precargado cuenta como bloqueado.',
    unclearLockFix: 'Pon «locked» a true o false, sin comillas.',
    unboundedSlider:
      'A este control deslizante le falta un límite, así que los clientes solo ven un campo numérico.',
    unboundedSliderFix: 'Asigna números a «x-ui.min» y «x-ui.max», con el menor en «min».',
    misplacedSlider: 'Un control deslizante necesita un campo numérico, así que aquí se ignora.',
    misplacedSliderFix: 'Usa el tipo «integer» o «number» sin lista de opciones, o quita el widget.',
    remoteReference: (target) =>
      `La referencia ${target} nunca se descarga, así que el formulario no puede mostrar ni comprobar lo que describe.`,
    remoteReferenceFix: 'Copia su destino en «$defs» y haz referencia a él allí.',
    brokenReference: (target) => `La referencia ${target} no lleva a nada en este archivo.`,
    brokenReferenceFix: 'Corrige la referencia o añade la definición.',
    referenceLoop: 'Estas referencias forman un bucle y nunca llegan a un campo.',
    referenceLoopFix: 'Sustituye una de ellas por una definición.',
    explodingReferences: 'Esto genera demasiados campos, así que los clientes ven un único cuadro YAML.',
    explodingReferencesFix: 'Haz opcionales los objetos anidados, sin valor predeterminado, o usa menos.',
    foreignPattern: (pattern) =>
      `Los navegadores no pueden ejecutar el patrón ${pattern}, así que los clientes solo ven un error después de enviar.`,
    foreignPatternFix: 'Reescríbelo como expresión regular de JavaScript.',
    slowPattern: (pattern) =>
      `La comprobación tardaba demasiado, así que este valor no se comparó con ${pattern}`,
    slowPatternFix: 'Reescribe el patrón sin aserciones, retrorreferencias ni repeticiones anidadas.',
    cutShort: 'La comprobación tardaba demasiado, así que se omitió una parte.',
    cutShortFix: 'Simplifica los patrones, formatos y referencias del esquema.',
    unusableSchema:
      'El esquema es demasiado grande o está demasiado anidado, así que los clientes ven un único cuadro YAML.',
    unusableSchemaFix: (megabytes, levels) => `No superes ${megabytes} MB ni ${levels} niveles.`,
    noFields: 'El esquema no tiene campos, así que los clientes pasan directamente a la revisión.',
    noFieldsFix:
      'Enumera los campos en «properties». Si es un archivo de valores, úsalo como valores precargados.',
    rejectedPrefill: 'El esquema rechaza este valor precargado.',
    incompletePrefill:
      'Falta este valor obligatorio en un valor precargado que está bloqueado o contiene un secreto.',
    incompletePrefillFix: 'Añádelo al valor precargado, porque los clientes no pueden.',
    unknownPrefill: 'El esquema no conoce este valor precargado. Se enviaría tal cual.',
    forbiddenPrefill: 'El esquema no conoce este valor precargado y no admite otros.',
    unknownPrefillFix: 'Quítalo o añade el campo al esquema.',
    misspeltPrefillFix: (name) => `¿Querías decir «${name}»? Si no, quítalo o añade el campo al esquema.`,
  },
};
