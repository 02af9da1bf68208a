import { hasQuestions } from '../../form/model/count-fields';
import type { Form } from '../../form/model/create-form';
import { explodes } from '../../form/schema/explodes';
import { OBJECT } from '../../form/schema/type-set';
import { checkDefaults } from './check-defaults';
import { checkNote } from './check-note';
import { checkSecret } from './check-secret';
import { checkSlider } from './check-slider';
import { type Finding, inSchema } from './finding';
import { listSpots, type Spot } from './list-spots';

/** The root is drawn whatever its size. Below it, only the outermost object that explodes is worth a word. */
function checkSize({ written, schema, possibleSchemas, parent }: Spot): Finding[] {
  if (!parent || !(schema.types & OBJECT) || !explodes(possibleSchemas)) return [];
  if (parent.parent && explodes(parent.possibleSchemas)) return [];
  return [inSchema('error', written.parts[0]?.at ?? '', { kind: 'exploding-references' })];
}

export function checkSchema(form: Form): Finding[] {
  const { schema } = form;
  if (!schema.ok) return [inSchema('error', '', { kind: 'unusable-schema' })];
  const { spots, complete } = listSpots(schema.root);
  return [
    ...schema.notes.map(checkNote),
    ...checkDefaults(spots),
    ...spots.flatMap((spot) => [...checkSecret(spot), ...checkSlider(spot), ...checkSize(spot)]),
    ...(hasQuestions(form.resolve()) ? [] : [inSchema('warning', '', { kind: 'no-fields' })]),
    ...(complete ? [] : [inSchema('warning', '', { kind: 'cut-short' })]),
  ];
}
