import { memoise } from '../json/memoise';
import type { Shape } from './shape';

export interface Property {
  key: string;
  shape: Shape;
  required: boolean;
}

/** What a condition adds comes after what was there, so that no field moves while the customer types. */
function keysInOrder(shape: Shape): string[] {
  const earlier = shape.base?.hasProperties ? propertiesOf(shape.base).map(({ key }) => key) : [];
  return [...new Set([...earlier, ...shape.required, ...shape.keys])];
}

/** An object's fields: by `x-ui.order`, then position in `required`, then as written. `false` hides one. */
export const propertiesOf: (shape: Shape) => Property[] = memoise((shape: Shape) => {
  const required = new Set(shape.required);
  const rank = (property: Property): number => property.shape.hints.order ?? Number.MAX_VALUE;
  return keysInOrder(shape)
    .map((key) => ({ key, shape: shape.property(key), required: required.has(key) }))
    .filter((property) => property.shape.parts.every((part) => part.types !== 0))
    .sort((a, b) => Math.sign(rank(a) - rank(b)));
});
