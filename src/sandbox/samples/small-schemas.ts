import type { JsonObject } from '../schema/json';

// In the package exporter's style: no titles, choices as unions, bounds only in x-ui.

export function choice(values: string[], description: string): JsonObject {
  const oneOf = values.map((value) => ({ type: 'string', const: value }));
  return { oneOf, default: values[0], description };
}

export function slider(min: number, max: number, initial: number, description: string): JsonObject {
  return { type: 'integer', default: initial, description, 'x-ui': { widget: 'slider', min, max } };
}

export function inputSchema(
  properties: JsonObject,
  required: string[] = Object.keys(properties),
): JsonObject {
  return { title: 'Input', type: 'object', properties, required };
}

const NOTES = {
  siteName: { type: 'string', default: 'Team notes', description: 'Shown at the top of every page.' },
  size: choice(['small', 'medium', 'large'], 'Small suits up to twenty people.'),
  allowSignUp: {
    type: 'boolean',
    default: true,
    description: 'Anyone with the address can make an account.',
  },
};

export const NOTES_SCHEMA = inputSchema(NOTES);

export const NOTES_SCHEMA_2 = inputSchema({
  ...NOTES,
  historyDays: slider(1, 90, 30, 'How long earlier versions of a note are kept.'),
});

export const TEAM_SCHEMA = inputSchema({
  teamName: {
    type: 'string',
    default: 'My team',
    description: 'What your colleagues see when they sign in.',
  },
  replicas: slider(1, 5, 2, 'More copies keep the app up during updates.'),
});

export const LICENSED_SCHEMA = inputSchema({
  companyName: { type: 'string', description: 'Printed on audit reports.' },
  edition: choice(['standard', 'enterprise'], 'Set by your contract.'),
  seats: { type: 'integer', description: 'How many people can sign in.', 'x-ui': { min: 1 } },
  licenceKey: { type: 'string', minLength: 12, 'x-ui': { sensitive: true } },
  backupToken: {
    type: 'string',
    description: "For the seller's backup storage. Replace it to use your own.",
    'x-ui': { sensitive: true },
  },
});
