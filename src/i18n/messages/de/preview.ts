import type { PreviewMessages } from '../messages';

export const preview: PreviewMessages = {
  title: 'Vorschau Ihres Angebotsformulars',
  lead: 'Sehen Sie, was Ihre Kunden sehen, bevor Sie den Link senden.',
  privacy: 'Alles bleibt in diesem Tab. Nichts wird gesendet oder gespeichert.',
  sources: {
    schema: 'Schema',
    schemaHelp: 'JSON Schema oder OpenAPI, als JSON oder YAML.',
    chooseSchema: 'Schemadatei wählen',
    clearSchema: 'Schema leeren',
    prefills: 'Vorbelegungen',
    prefillsHelp: 'Optional. Einfache Werte oder jeweils mit „value“ und „locked“.',
    choosePrefills: 'Datei mit Vorbelegungen wählen',
    clearPrefills: 'Vorbelegungen leeren',
    clear: 'Leeren',
    placeholder: 'Hier einfügen oder Datei ablegen',
    tooLongToEdit:
      'Das ist zu lang, um es hier zu bearbeiten. Fügen Sie eine neue Fassung ein oder legen Sie sie ab.',
    notASchema: 'Dies ist kein Schema. Erwartet werden Schlüssel mit Werten, etwa „type: object“.',
    noInput:
      'Dieses OpenAPI-Dokument hat kein components.schemas.Input. Geben Sie dem Schema des Formulars diesen Namen.',
    lastGood: 'Die Vorschau zeigt die letzte lesbare Fassung.',
  },
  empty: {
    title: 'Fügen Sie ein Schema hinzu, um sein Formular zu sehen',
    text: 'Sie erhalten das Formular, die Werte, die es senden würde, und eine Liste der nötigen Korrekturen.',
    example: 'Beispiel ausprobieren',
  },
  checking: 'Wird geprüft …',
  tooSlow:
    'Die Prüfung dauerte zu lange und wurde gestoppt. Suchen Sie nach Verweisen oder Zweigen, die sich vervielfachen.',
  unavailable:
    'Die Prüfungen ließen sich nicht ausführen. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  retry: 'Erneut versuchen',
  form: {
    title: 'Was Ihr Kunde sieht',
    seller: 'Ihr Unternehmen',
    restart: 'Neu beginnen',
    submitted: 'Jetzt würde die Bestellung aufgegeben. Dies ist eine Vorschau; nichts wurde gesendet.',
  },
  payload: {
    title: 'Was gesendet würde',
    help: 'Folgt dem Formular, während Sie tippen. Geheimnisse sind maskiert.',
    withheld: (names) =>
      `Vorbelegungen mit einem Geheimnis bleiben auf der Plattform und werden nur gesendet, wenn man sie ersetzt: ${names}`,
  },
  findings: {
    title: 'Was zu korrigieren ist',
    none: 'Nichts zu korrigieren.',
    errors: ({ text }) => `${text} Fehler`,
    warnings: ({ n, text }) => (n === 1 ? '1 Warnung' : `${text} Warnungen`),
    severities: { error: 'Fehler', warning: 'Warnung' },
    wholeFile: '(ganze Datei)',
    filter: 'Nach Pfad oder Text filtern',
    noMatch: 'Keine Treffer.',
    showMore: (left) => `Mehr anzeigen (noch ${left.text})`,
  },
  kinds: {
    unknownWidget: (widget) => `Das Widget „${widget}“ ist unbekannt und wird ignoriert.`,
    unknownWidgetFix: (widgets) => `Setzen Sie „x-ui.widget“ auf ${widgets} oder entfernen Sie es.`,
    misplacedWidget: (widget) =>
      `Das Widget „${widget}“ kann ein solches Feld nicht darstellen und wird ignoriert.`,
    misplacedWidgetFix:
      'Geben Sie dem Feld den Typ, das Format oder die Auswahl, die das Widget braucht, oder entfernen Sie es.',
    unfitDefault: 'Der Standardwert passt nicht zu seinem Feld und wird weder angezeigt noch gesendet.',
    unfitDefaultFix: 'Ändern oder entfernen Sie den Standardwert.',
    unmarkedSecret:
      'Das Formular behandelt dies wegen seines Namens als Geheimnis. Die Plattform nicht: Sie würde dem Kunden eine Vorbelegung herausgeben.',
    unmarkedSecretFix: 'Setzen Sie „x-ui.sensitive“ auf true, wenn es ein Geheimnis ist, sonst auf false.',
    ignoredKeyword: (keyword) => `„${keyword}“ hat einen Wert der falschen Art und wird ignoriert.`,
    ignoredKeywordFix: {
      number: 'Geben Sie eine Zahl an, ohne Anführungszeichen.',
      count: 'Geben Sie eine Zahl ab 0 an, ohne Anführungszeichen.',
      positive: 'Geben Sie eine Zahl über 0 an, ohne Anführungszeichen.',
      boolean: 'Geben Sie true oder false an, ohne Anführungszeichen.',
      text: 'Geben Sie Text an, in Anführungszeichen.',
      list: 'Geben Sie eine Liste an.',
      object: 'Geben Sie Schlüssel mit Werten an.',
      type: 'Verwenden Sie diese Namen, als Text: string, number, integer, boolean, object, array, null.',
      labels: 'Geben Sie für jeden Wert von „enum“ einen Text an, in derselben Reihenfolge.',
    },
    misplacedKeyword: (keyword, type) =>
      `„${keyword}“ gilt nur für den Typ „${type}“ und wird hier ignoriert.`,
    misplacedKeywordFix: 'Verwenden Sie das Schlüsselwort für den Typ dieses Felds, oder ändern Sie den Typ.',
    misspeltHint: 'Dieser Hinweis ist unbekannt und wird ignoriert.',
    misspeltHintFix: (hint) => `Meinten Sie „${hint}“?`,
    unclearLock: '„locked“ ist weder true noch false, daher gilt diese Vorbelegung als gesperrt.',
    unclearLockFix: 'Setzen Sie „locked“ auf true oder false, ohne Anführungszeichen.',
    unboundedSlider:
      'Diesem Schieberegler fehlt eine Unter- oder Obergrenze; Kunden erhalten nur ein Zahlenfeld.',
    unboundedSliderFix: 'Setzen Sie „x-ui.min“ und „x-ui.max“ auf Zahlen, die kleinere als „min“.',
    misplacedSlider: 'Ein Schieberegler braucht ein Zahlenfeld und wird hier ignoriert.',
    misplacedSliderFix:
      'Verwenden Sie den Typ „integer“ oder „number“ ohne Auswahlliste oder entfernen Sie das Widget.',
    remoteReference: (target) =>
      `Der Verweis ${target} wird nie abgerufen; das Formular kann sein Ziel weder darstellen noch prüfen.`,
    remoteReferenceFix: 'Kopieren Sie das Ziel nach „$defs“ und verweisen Sie dorthin.',
    brokenReference: (target) => `Der Verweis ${target} führt in dieser Datei ins Leere.`,
    brokenReferenceFix: 'Korrigieren Sie den Verweis oder ergänzen Sie die Definition.',
    referenceLoop: 'Die Verweise hier laufen im Kreis und erreichen nie ein Feld.',
    referenceLoopFix: 'Ersetzen Sie einen davon durch eine Definition.',
    explodingReferences: 'Das ergibt zu viele Felder; Kunden erhalten ein einziges YAML-Feld.',
    explodingReferencesFix:
      'Machen Sie die verschachtelten Objekte optional und ohne Standardwert oder verwenden Sie weniger davon.',
    foreignPattern: (pattern) =>
      `Browser können das Muster ${pattern} nicht ausführen; Kunden erfahren erst nach dem Absenden von einem Fehler.`,
    foreignPatternFix: 'Schreiben Sie es als regulären JavaScript-Ausdruck.',
    slowPattern: (pattern) =>
      `Die Prüfung dauerte zu lange; dieser Wert wurde nicht gegen das Muster geprüft: ${pattern}`,
    slowPatternFix:
      'Schreiben Sie das Muster ohne Lookarounds, Rückverweise oder verschachtelte Wiederholungen.',
    cutShort: 'Die Prüfung dauerte zu lange; einige Prüfungen sind entfallen.',
    cutShortFix: 'Vereinfachen Sie die Muster, Formate und Verweise des Schemas.',
    unusableSchema:
      'Das Schema ist zu groß oder zu tief verschachtelt; Kunden erhalten ein einziges YAML-Feld.',
    unusableSchemaFix: (megabytes, levels) =>
      `Bleiben Sie bei höchstens ${megabytes} MB und ${levels} Ebenen.`,
    noFields: 'Das Schema hat keine Felder; Kunden gelangen direkt zur Prüfung der Bestellung.',
    noFieldsFix:
      'Führen Sie die Felder unter „properties“ auf. Ist dies eine Datei mit Werten, verwenden Sie sie als Vorbelegungen.',
    rejectedPrefill: 'Das Schema lehnt diese Vorbelegung ab.',
    incompletePrefill:
      'Dieser Pflichtwert fehlt in einer Vorbelegung, die gesperrt ist oder ein Geheimnis enthält.',
    incompletePrefillFix: 'Ergänzen Sie ihn in der Vorbelegung, denn Kunden können das nicht.',
    unknownPrefill: 'Das Schema kennt diese Vorbelegung nicht. Sie würde unverändert gesendet.',
    forbiddenPrefill: 'Das Schema kennt diese Vorbelegung nicht und erlaubt keine weiteren.',
    unknownPrefillFix: 'Entfernen Sie sie oder ergänzen Sie das Feld im Schema.',
    misspeltPrefillFix: (name) =>
      `Meinten Sie „${name}“? Wenn nicht, entfernen Sie sie oder ergänzen Sie das Feld im Schema.`,
  },
};
