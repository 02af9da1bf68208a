import type { JsonObject } from '../schema/json';
import { choice, inputSchema, slider } from './small-schemas';

const SERVICES = [
  ...['gateway', 'accounts', 'catalogue', 'search', 'basket', 'checkout', 'payments', 'invoices'],
  ...['stock', 'shipping', 'returns', 'reviews', 'media', 'mailer', 'scheduler', 'reports'],
];

const object = (properties: JsonObject): JsonObject => ({ type: 'object', properties, default: {} });
const text = (initial: string, description: string): JsonObject => ({
  type: 'string',
  default: initial,
  description,
});

const amounts = (cpu: string, memory: string): JsonObject =>
  object({
    cpu: text(cpu, 'In cores, or thousandths such as 250m.'),
    memory: text(memory, 'Such as 512Mi or 2Gi.'),
  });

/** A few hundred settings, as a wrapped Helm chart has. Only two need an answer. */
export const LARGE_SCHEMA = {
  ...inputSchema(
    {
      shopName: { type: 'string', description: 'Shown to shoppers.' },
      supportEmail: { type: 'string', format: 'email', description: 'Where shoppers write to.' },
      ...Object.fromEntries(SERVICES.map((name) => [name, { $ref: '#/$defs/service' }])),
    },
    ['shopName', 'supportEmail'],
  ),
  $defs: {
    service: object({
      enabled: { type: 'boolean', default: true },
      replicas: slider(1, 20, 1, 'How many copies run.'),
      logLevel: choice(['info', 'debug', 'warn', 'error'], 'Debug logs grow quickly.'),
      image: object({
        tag: text('4.10', 'The release to run.'),
        pullPolicy: choice(['IfNotPresent', 'Always'], 'When the image is downloaded.'),
      }),
      resources: object({ requests: amounts('100m', '128Mi'), limits: amounts('1', '1Gi') }),
      healthCheck: object({
        path: text('/healthz', 'Must answer when the service is well.'),
        periodSeconds: { type: 'integer', default: 10, minimum: 1 },
      }),
      labels: { type: 'object', additionalProperties: { type: 'string' } },
      extraArgs: { type: 'array', items: { type: 'string' } },
    }),
  },
};
