export const SCHEMA = {
  type: 'object',
  properties: {
    site: { type: 'string', title: 'Site name' },
    plan: { type: 'string' },
    adminPassword: { type: 'string', 'x-ui': { sensitive: true } },
  },
  required: ['site'],
};

export const PREFILLS = { plan: { value: 'seller-chosen-plan', locked: true } };

export const WITH_FORM = { input_schema: SCHEMA, field_values: PREFILLS };

export const PAID = {
  commercial_mode: 'paid',
  price: { currency: 'eur', unit_amount: 4900, interval: 'month' },
};

export const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;
