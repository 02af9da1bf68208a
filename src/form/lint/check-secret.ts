import { textRowOf } from '../secrets/detect';
import { type Finding, inSchema } from './finding';
import type { Declaration } from './list-declarations';

/** The form masks such a field, but the platform redacts only a pre-fill that the schema marks. */
export function checkSecret({ role, own, possibleSchemas, parent }: Declaration): Finding[] {
  const named = own.parts.find((part) => part.secretByName);
  const isMarked = parent?.secret || possibleSchemas.parts.some((part) => part.secret);
  if (role !== 'field' || !named || !possibleSchemas.secret || isMarked) return [];
  return [inSchema('warning', (textRowOf(named) ?? named).at, { kind: 'unmarked-secret' })];
}
