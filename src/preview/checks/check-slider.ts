import { NULL, NUMBER } from '../../form/schema/type-set';
import { type Finding, inSchema } from './finding';
import type { Spot } from './list-spots';

export function checkSlider({ written, shape }: Spot): Finding[] {
  const holder = written.parts.find((part) => part.hints?.widget === 'slider');
  if (!holder || shape.hints.widget !== 'slider') return [];
  if (shape.types & ~(NUMBER | NULL) || shape.options) {
    return [inSchema('warning', holder.at, { kind: 'misplaced-slider' })];
  }
  const bounded = (shape.limit('minimum') ?? Number.NaN) <= (shape.limit('maximum') ?? Number.NaN);
  return bounded ? [] : [inSchema('warning', holder.at, { kind: 'unbounded-slider' })];
}
