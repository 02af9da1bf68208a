import { NULL, NUMBER } from '../../form/schema/type-set';
import { type Finding, inSchema } from './finding';
import type { Spot } from './list-spots';

export function checkSlider({ written, schema }: Spot): Finding[] {
  const holder = written.parts.find((part) => part.hints?.widget === 'slider');
  if (!holder || schema.hints.widget !== 'slider') return [];
  if (schema.types & ~(NUMBER | NULL) || schema.options) {
    return [inSchema('warning', holder.at, { kind: 'misplaced-slider' })];
  }
  const bounded = (schema.limit('minimum') ?? Number.NaN) <= (schema.limit('maximum') ?? Number.NaN);
  return bounded ? [] : [inSchema('warning', holder.at, { kind: 'unbounded-slider' })];
}
