const text = { type: 'string' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

/** A small form with one of each control. */
export const everyControl = object(
  {
    domain: {
      ...text,
      format: 'hostname',
      description: 'Where your customers will find the shop.',
      'x-ui': { placeholder: 'shop.example.com' },
    },
    plan: text,
    size: {
      oneOf: [{ const: 'small' }, { const: 'large' }],
      default: 'small',
      'x-ui': { group: 'Capacity' },
    },
    replicas: {
      type: 'integer',
      default: 2,
      'x-ui': { widget: 'slider', min: 1, max: 20, group: 'Capacity' },
    },
    backups: {
      type: 'boolean',
      default: true,
      description: 'Copies the data every night.',
      'x-ui': { group: 'Capacity' },
    },
    adminPassword: { ...text, minLength: 8, 'x-ui': { widget: 'password', group: 'Access' } },
    licenceKey: { ...text, 'x-ui': { sensitive: true, group: 'Access' } },
    storage: {
      oneOf: [
        object({ kind: { const: 'disk' }, sizeGb: { type: 'integer', default: 10 } }, { title: 'Disk' }),
        object({ kind: { const: 's3' }, bucket: text }, { title: 'S3 bucket' }),
      ],
    },
    allowedIPs: { type: 'array', items: text, default: ['192.0.2.0/24'] },
    env: { type: 'object', title: 'Environment', additionalProperties: text, default: { TZ: 'UTC' } },
    users: {
      type: 'array',
      items: object({ email: text, admin: { type: 'boolean' } }),
      default: [{ email: 'a@example.com' }],
    },
    banner: { ...text, 'x-ui': { widget: 'textarea' } },
    podAnnotations: { type: 'object' },
  },
  { required: ['domain', 'plan', 'size', 'replicas', 'adminPassword', 'licenceKey'] },
);

export const everyPrefill = {
  plan: { value: 'business', locked: true },
  licenceKey: { value: 'from-the-seller', locked: false },
};

/** The controls that most forms do without. */
export const rareControls = object(
  {
    tier: {
      oneOf: [
        { const: 'basic', title: 'Basic', description: 'One node, for trying it out.' },
        { const: 'pro', title: 'Pro', description: 'Three nodes in different zones.' },
      ],
    },
    signals: { type: 'array', uniqueItems: true, items: { enum: ['logs', 'metrics', 'traces'] } },
    zone: { enum: Intl.supportedValuesOf('timeZone') },
    startsOn: { ...text, format: 'date' },
    cutOver: { ...text, format: 'date-time' },
    mirrors: { type: 'array', items: text, default: ['a.example', 'b.example', 'c.example'] },
    caCert: text,
  },
  { required: ['tier'] },
);
