const KINDS = [
  (n) => ({ type: 'string', default: `value-${n}` }),
  (n) => ({ type: 'integer', minimum: 0, default: n }),
  () => ({ type: 'boolean', default: false }),
  () => ({ type: 'string', enum: ['small', 'medium', 'large'], default: 'small' }),
  () => ({ type: 'string', maxLength: 63 }),
];

const range = (length) => Array.from({ length }, (_, index) => index);

function fields(count, first = 0) {
  return Object.fromEntries(
    range(count).map((index) => {
      const n = first + index;
      return [`setting${n}`, { description: `What setting ${n} is for.`, ...KINDS[n % KINDS.length](n) }];
    }),
  );
}

/** Every form starts with one required text field, which is where the benchmark types. */
function form(properties, rest = {}) {
  const required = ['name', ...Object.keys(properties).filter((key) => properties[key].type === 'object')];
  return { type: 'object', properties: { name: { type: 'string' }, ...properties }, required, ...rest };
}

/** Required sections of 20 fields, so that all their defaults are resolved and sent. */
export function sectionedSchema(count) {
  const section = (index) => ({ type: 'object', properties: fields(index === 0 ? 19 : 20, index * 20) });
  return form(Object.fromEntries(range(count / 20).map((index) => [`section${index}`, section(index)])));
}

export const flatSchema = (count) => form(fields(count - 1));

/** A switch for each section of 9 fields, all at the root; every other one starts on. */
export function conditionalSchema(sections) {
  const switches = range(sections).map((index) => [
    `use${index}`,
    { type: 'boolean', default: index % 2 === 0 },
  ]);
  const allOf = range(sections).map((index) => ({
    if: { properties: { [`use${index}`]: { const: true } }, required: [`use${index}`] },
    then: {
      properties: { [`section${index}`]: { type: 'object', properties: fields(9, index * 9) } },
      required: [`section${index}`],
    },
  }));
  return form(Object.fromEntries(switches), { allOf });
}
