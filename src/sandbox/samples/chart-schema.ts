import type { JsonObject } from '../schema/json';

// A made-up Helm chart with the quirks of real ones: no hints, titles that repeat the key, YAML in the help,
// unmarked passwords, keys that only the values have, and the same blocks for every component.

const string = (more: JsonObject = {}): JsonObject => ({ type: 'string', ...more });
const integer = (more: JsonObject = {}): JsonObject => ({ type: 'integer', ...more });
const boolean = (description?: string): JsonObject => ({ type: 'boolean', description });
const list = (items: JsonObject, description?: string): JsonObject => ({ type: 'array', items, description });
const ref = (name: string): JsonObject => ({ $ref: `#/definitions/${name}` });

function object(properties: Record<string, JsonObject>, more: JsonObject = {}): JsonObject {
  const titled = Object.entries(properties).map(([key, schema]) => [key, { title: key, ...schema }]);
  return { type: 'object', properties: Object.fromEntries(titled), ...more };
}

const quantities = object({
  cpu: { type: ['string', 'number'] },
  memory: string({ pattern: '^[0-9]+(Ki|Mi|Gi)$', examples: ['512Mi'] }),
});

const definitions = {
  labels: { type: 'object', additionalProperties: string() },
  probe: object({
    enabled: boolean(),
    initialDelaySeconds: integer({ minimum: 0 }),
    periodSeconds: integer({ minimum: 1, default: 10 }),
    failureThreshold: integer({ minimum: 1, default: 3 }),
  }),
  component: object({
    replicaCount: integer({
      minimum: 0,
      description: '-- (int) Ignored while `autoscaling.enabled` is true.',
    }),
    image: object({
      repository: string(),
      tag: { type: ['string', 'null'], description: "Leave unset to follow the chart's appVersion" },
      pullPolicy: { enum: ['Always', 'IfNotPresent', 'Never'] },
    }),
    resources: object(
      { limits: quantities, requests: quantities },
      {
        description:
          'What one pod may use. Nothing is limited by default, so that the chart also starts on a laptop.\nFor about 50 scans a minute, try:\n\nlimits:\n  cpu: 2\n  memory: 2Gi\nrequests:\n  cpu: 500m\n  memory: 1Gi\n\nref: https://docs.example.com/paperweight/sizing',
      },
    ),
    autoscaling: object({ enabled: boolean(), minReplicas: integer(), maxReplicas: integer() }),
    livenessProbe: ref('probe'),
    readinessProbe: ref('probe'),
    podAnnotations: ref('labels'),
    nodeSelector: ref('labels'),
    affinity: { type: 'object', description: 'Passed to the pod as it is.' },
    tolerations: { type: 'array' },
    extraEnvVars: list(object({ name: string(), value: string() }, { required: ['name'] })),
    extraArgs: list(string({ description: 'One flag, such as `--log-format=json`' })),
  }),
};

const ingress = object(
  {
    enabled: boolean('Publish the archive outside the cluster'),
    hostname: string({ format: 'hostname' }),
    ingressClassName: string(),
    class: string({ deprecated: true, description: 'DEPRECATED: use ingressClassName' }),
    annotations: ref('labels'),
    tlsSecret: string({ description: 'Name of a Secret that holds the certificate' }),
    caCertificate: string({ contentMediaType: 'application/x-pem-file', 'x-ui': { widget: 'textarea' } }),
  },
  {
    if: { properties: { enabled: { const: true } }, required: ['enabled'] },
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword, never awaited.
    then: { required: ['hostname'] },
  },
);

export const CHART_SCHEMA: JsonObject = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  ...object({
    affinity: { $ref: 'https://schemas.example.com/kubernetes/affinity.json' },
    commonLabels: ref('labels'),
    converter: ref('component'),
    extraDeploy: { description: 'Further manifests, as a list or as one templated string' },
    fullnameOverride: string(),
    global: object({ imageRegistry: string(), imagePullSecrets: list(object({ name: string() })) }),
    indexer: ref('component'),
    ingress,
    ocrLanguages: { ...list({ enum: ['eng', 'deu', 'fra', 'spa'] }), uniqueItems: true },
    paperweightEmail: string({ title: 'Admin email', format: 'email', form: true }),
    paperweightPassword: string({ minLength: 10, description: 'Password of the first user' }),
    persistence: object({
      size: string({ form: true, pattern: '^[0-9]+[MGT]i$', errorMessage: 'Give a size such as 20Gi.' }),
      storageClass: { enum: ['std', 'nvme'], enumNames: ['Standard', 'Fast'] },
      defaultMode: integer({ description: 'File mode, in decimal: 420 is 0644' }),
    }),
    postgresql: object({
      enabled: boolean('See [the database guide](https://docs.example.com/paperweight/database) first.'),
      auth: object({ username: string(), password: string(), existingSecret: string() }),
    }),
    retainUntil: string({ format: 'date' }),
    service: object({ type: { enum: ['ClusterIP', 'NodePort'] }, port: { type: ['integer', 'string'] } }),
    timezone: string({
      enum: ['UTC', ...Intl.supportedValuesOf('timeZone').filter((zone) => zone !== 'UTC')],
    }),
    web: ref('component'),
    worker: ref('component'),
  }),
  required: ['paperweightEmail', 'paperweightPassword'],
  definitions,
};

const component = (name: string, replicaCount: number): JsonObject => ({
  replicaCount,
  image: { repository: `registry.example.com/paperweight/${name}`, tag: null, pullPolicy: 'IfNotPresent' },
  resources: {},
  autoscaling: { enabled: false, minReplicas: 1, maxReplicas: 5, targetCPU: 80 },
  livenessProbe: { enabled: true, initialDelaySeconds: 30 },
  readinessProbe: { enabled: true, initialDelaySeconds: 5 },
  podAnnotations: { 'metrics.example.com/scrape': 'true' },
  podSecurityContext: { runAsUser: 1001, fsGroup: 1001 },
  nodeSelector: {},
  affinity: {},
  tolerations: [],
  extraEnvVars: [],
});

/** The whole of the chart's values, as a seller would paste them in. */
export const CHART_VALUES: JsonObject = {
  commonLabels: {},
  converter: component('converter', 1),
  extraDeploy: [],
  fullnameOverride: '',
  global: { imageRegistry: '', imagePullSecrets: [] },
  indexer: component('indexer', 1),
  ingress: { enabled: false, hostname: 'archive.example.com', ingressClassName: '', annotations: {} },
  kubeVersion: '',
  ocrLanguages: ['eng'],
  persistence: { size: '20Gi', storageClass: 'std', defaultMode: 420 },
  postgresql: { enabled: true, auth: { username: 'paperweight', password: '', existingSecret: '' } },
  service: { type: 'ClusterIP', port: 'http' },
  timezone: 'UTC',
  web: component('web', 2),
  worker: component('worker', 3),
};
