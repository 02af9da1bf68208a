import type { Json } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { decide } from '../schema/matches';
import type { MergedSchema } from '../schema/merged-schema';
import type { SelectableUnion } from '../schema/read-unions';
import { type Condition, createSchema, type Schema } from '../schema/schema';
import { withAllOf } from '../schema/walk';
import { assembleObject } from './assemble';
import type { Field } from './field';
import type { InitialField, Resolve, ResolveContext } from './field-input';
import { objectInputs } from './object-inputs';

/** Each round can reveal a field whose answer reveals another; conditions that undo each other never settle. */
const MAX_ROUNDS = 64;

const fieldsOnly = memoise((branch: Schema) =>
  createSchema({ all: withAllOf([branch]).map(({ properties }) => createSchema({ properties })) }),
);

const looseBranches = ({ branches }: SelectableUnion): Schema[] =>
  branches.length === 1 ? branches : branches.map(fieldsOnly);

/** A condition that the page cannot decide offers the fields of both outcomes, and requires none. */
function outcomesOf({ when, met, unmet }: Condition, value: Json): Schema | Schema[] {
  const holds = decide(when, value);
  if (holds !== undefined) return (holds ? met : unmet) ?? [];
  return [met, unmet].flatMap((outcome) => (outcome ? fieldsOnly(outcome) : []));
}

/** Adds the outcome of each condition, then of the conditions that those bring along. */
function withOutcomes(base: MergedSchema, value: Json): MergedSchema {
  const decided = new Set<Condition>();
  let schema = base;
  for (;;) {
    const open = schema.conditions.filter((condition) => !decided.has(condition));
    if (open.length === 0) break;
    for (const condition of open) decided.add(condition);
    schema = schema.with(open.flatMap((condition) => outcomesOf(condition, value)));
  }
  // A union that only a condition brings in gets no selector: the fields of all its branches are offered.
  return schema === base ? base : schema.with(schema.forks.flatMap(looseBranches));
}

/** Starts from no condition at all each time, so that a hidden answer cannot keep a question showing. */
export function objectChildren(field: InitialField, context: ResolveContext, resolve: Resolve): Field[] {
  const tried = new Set<MergedSchema>();
  let schema = field.schema;
  for (;;) {
    const children = objectInputs(field, schema, context).map(resolve);
    if (field.schema.conditions.length === 0) return children;
    tried.add(schema);
    schema = withOutcomes(field.schema, assembleObject(children, 'valueToCheck'));
    if (tried.has(schema) || tried.size >= MAX_ROUNDS) return children;
  }
}
