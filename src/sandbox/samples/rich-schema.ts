import type { JsonObject } from '../schema/json';
import { choice, inputSchema, slider } from './small-schemas';

const inGroup = (group: string, field: JsonObject): JsonObject => ({
  ...field,
  'x-ui': { group, ...(field['x-ui'] as object | undefined) },
});

const section = (title: string, properties: JsonObject, required: string[]): JsonObject => ({
  title,
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

/** One of each kind of field. */
export const RICH_SCHEMA = {
  ...inputSchema(
    {
      domain: {
        type: 'string',
        format: 'hostname',
        description: 'Where your dashboards will be served.',
        'x-ui': { order: 1, placeholder: 'stats.example.com' },
      },
      welcomeMessage: {
        type: 'string',
        description: 'Shown on the sign-in page.',
        'x-ui': { order: 2, widget: 'textarea' },
      },
      adminEmail: inGroup('Administrator', { type: 'string', format: 'email' }),
      adminPassword: inGroup('Administrator', {
        type: 'string',
        minLength: 12,
        description: 'At least 12 characters.',
        'x-ui': { widget: 'password', sensitive: true },
      }),
      region: inGroup('Capacity', choice(['eu-central', 'eu-north', 'us-east'], 'Where your data is kept.')),
      workers: inGroup('Capacity', slider(1, 16, 2, 'Each takes about 500 events a second.')),
      sampleRate: inGroup('Capacity', {
        type: 'number',
        default: 1,
        description: 'The share of visits that is recorded.',
        'x-ui': { min: 0.01, max: 1, step: 0.01 },
      }),
      storage: {
        oneOf: [
          section('Disk in the cluster', { sizeGb: slider(10, 500, 50, 'It can be grown later.') }, [
            'sizeGb',
          ]),
          section(
            'S3 bucket',
            {
              bucketURL: { type: 'string', format: 'uri' },
              secretKey: { type: 'string', 'x-ui': { sensitive: true } },
            },
            ['bucketURL', 'secretKey'],
          ),
        ],
        default: { sizeGb: 50 },
      },
      trackedSites: {
        type: 'array',
        description: 'Only these sites may send events.',
        items: { type: 'string' },
      },
      environment: {
        type: 'object',
        description: 'Extra environment variables.',
        additionalProperties: { type: 'string' },
      },
      weeklyReport: { type: 'boolean', default: false, description: 'Mail a summary every Monday.' },
      extraValues: { description: 'Anything else to pass to the package, as YAML.' },
    },
    ['domain', 'adminEmail', 'adminPassword', 'region', 'workers'],
  ),
  if: { properties: { weeklyReport: { const: true } }, required: ['weeklyReport'] },
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  then: {
    properties: {
      mailServer: section(
        'Mail server',
        { host: { type: 'string' }, port: { type: 'integer', default: 587 } },
        ['host'],
      ),
    },
    required: ['mailServer'],
  },
};
