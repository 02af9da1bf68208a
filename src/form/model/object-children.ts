import type { Json } from '../json/json';
import { memoise } from '../json/memoise';
import { decide } from '../schema/matches';
import type { Fork } from '../schema/read-unions';
import { type Condition, createSchema, type Schema } from '../schema/schema';
import type { Shape } from '../schema/shape';
import { withAllOf } from '../schema/walk';
import { assembleObject } from './assemble';
import type { Basis, Field, Place } from './field';
import { objectPlaces } from './object-places';
import type { Given } from './undeclared-steps';

export type Resolve = (place: Place) => Field;

/** Each round can reveal a field whose answer reveals another; conditions that undo each other never settle. */
const MAX_ROUNDS = 64;

const fieldsOnly = memoise((branch: Schema) =>
  createSchema({ all: withAllOf([branch]).map(({ properties }) => createSchema({ properties })) }),
);

const looseBranches = ({ branches }: Fork): Schema[] =>
  branches.length === 1 ? branches : branches.map(fieldsOnly);

/** A condition that the page cannot decide offers the fields of both outcomes, and requires none. */
function outcomesOf({ when, met, unmet }: Condition, value: Json): Schema | Schema[] {
  const holds = decide(when, value);
  if (holds !== undefined) return (holds ? met : unmet) ?? [];
  return [met, unmet].flatMap((outcome) => (outcome ? fieldsOnly(outcome) : []));
}

/** Adds the outcome of each condition, then of the conditions that those bring along. */
function withOutcomes(base: Shape, value: Json): Shape {
  const decided = new Set<Condition>();
  let shape = base;
  for (;;) {
    const open = shape.conditions.filter((condition) => !decided.has(condition));
    if (open.length === 0) break;
    for (const condition of open) decided.add(condition);
    shape = shape.with(open.flatMap((condition) => outcomesOf(condition, value)));
  }
  // A union that only a condition brings in gets no selector: the fields of all its branches are offered.
  return shape === base ? base : shape.with(shape.forks.flatMap(looseBranches));
}

/** Starts from no condition at all each time, so that a hidden answer cannot keep a question showing. */
export function objectChildren(field: Basis, context: Given, resolve: Resolve): Field[] {
  const tried = new Set<Shape>();
  let shape = field.shape;
  for (;;) {
    const children = objectPlaces(field, shape, context).map(resolve);
    if (field.shape.conditions.length === 0) return children;
    tried.add(shape);
    shape = withOutcomes(field.shape, assembleObject(children, 'seen'));
    if (tried.has(shape) || tried.size >= MAX_ROUNDS) return children;
  }
}
