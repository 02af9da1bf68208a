import { type Json, type JsonObject, mergeOver, own, sameJson } from '../../lib/json';
import { memoise } from '../../lib/memoise';
import { testOnPage } from '../schema/matches';
import type { MergedSchema } from '../schema/merged-schema';
import { declaredKeys, propertySchemas, type SelectableUnion } from '../schema/read-unions';
import { type Condition, createSchema, type Schema } from '../schema/schema';
import { keySegment } from '../schema/segments';
import { reachable, withAllOf } from '../schema/walk';
import { assembleObject } from './assemble';
import type { Field, WorkerCondition } from './field';
import type { InitialField, Resolve, ResolveContext } from './field-input';
import { objectInputs } from './object-inputs';
import { defaultsToOmit } from './omit-defaults';

/** Each round can reveal a field whose answer reveals another. Conditions that undo each other never converge. */
const MAX_ROUNDS = 64;

const fieldsOnly = memoise((branch: Schema) =>
  createSchema({ all: withAllOf([branch]).map(({ properties }) => createSchema({ properties })) }),
);

const fieldsOfAllBranches = ({ branches }: SelectableUnion): Schema[] =>
  branches.length === 1 ? branches : branches.map(fieldsOnly);

/** An outcome's fields with none of them required, and with no default at any depth. */
const optionalFieldsOf = memoise((outcome: Schema): Schema => {
  const root = fieldsOnly(outcome);
  const parts = reachable([root], (part) => [...(part.all ?? []), ...(part.properties?.values() ?? [])]);
  const copies = new Map(parts.map((part) => [part, createSchema({ ...part, default: undefined })]));
  const copyOf = (part: Schema): Schema => copies.get(part) ?? part;
  for (const copy of copies.values()) {
    copy.all = copy.all?.map(copyOf);
    copy.properties &&= new Map([...copy.properties].map(([key, child]) => [key, copyOf(child)]));
  }
  return copyOf(root);
});

const keysOfOutcome = (outcome: Schema | undefined): string[] =>
  outcome ? declaredKeys(withAllOf([outcome])) : [];

/** A field that both outcomes describe accepts what either allows. */
const fieldsOfBothOutcomes = memoise(({ met, unmet }: Condition): Schema => {
  const outcomes = [met, unmet].map((outcome) => optionalFieldsOf(outcome ?? createSchema()));
  const either = (key: string): Schema => {
    const branches = outcomes
      .map((outcome) => createSchema({ all: propertySchemas(outcome, key) }))
      .filter(({ all }) => all?.length && all.every(({ types }) => types !== 0));
    return branches.length > 1
      ? createSchema({ unions: [{ exclusive: false, branches }] })
      : (branches[0] ?? createSchema());
  };
  return createSchema({
    properties: new Map(outcomes.flatMap(keysOfOutcome).map((key) => [key, either(key)])),
  });
});

/** If the result is unknown, both outcomes are shown until the customer answers a field that only one has. */
function undecidedOutcome(field: InitialField, condition: Condition, value: JsonObject): Schema {
  const { met, unmet } = condition;
  const isAnswered = (outcome: Schema | undefined, other: Schema | undefined): boolean => {
    const shared = new Set([...field.schema.keys, ...keysOfOutcome(other)]);
    return keysOfOutcome(outcome).some(
      (key) => !shared.has(key) && field.edit?.children?.[keySegment(key)] && own(value, key) !== undefined,
    );
  };
  const picked = isAnswered(met, unmet) ? met : isAnswered(unmet, met) ? unmet : undefined;
  return picked ? optionalFieldsOf(picked) : fieldsOfBothOutcomes(condition);
}

interface Outcomes {
  /** Includes the outcome of each condition, and of the conditions nested in those outcomes. */
  schema: MergedSchema;
  workerConditions: WorkerCondition[];
}

function applyOutcomes(field: InitialField, value: JsonObject): Outcomes {
  const workerConditions: WorkerCondition[] = [];
  function outcomeOf(condition: Condition): Schema | Schema[] {
    const { when, met, unmet } = condition;
    let holds = testOnPage(when, value);
    if (holds === undefined) {
      holds = field.edit?.conditionResults?.[when.at];
      workerConditions.push({ id: field.id, at: when.at, value, holds });
    }
    return holds === undefined ? undecidedOutcome(field, condition, value) : ((holds ? met : unmet) ?? []);
  }

  const decided = new Set<Condition>();
  let { schema } = field;
  for (;;) {
    const pending = schema.conditions.filter((condition) => !decided.has(condition));
    if (pending.length === 0) break;
    for (const condition of pending) decided.add(condition);
    schema = schema.with(pending.flatMap(outcomeOf));
  }
  // A union inside an outcome gets no selector: the fields of all its branches are shown.
  return {
    schema:
      schema === field.schema ? schema : schema.with(schema.selectableUnions.flatMap(fieldsOfAllBranches)),
    workerConditions,
  };
}

export interface Children {
  fields: readonly Field[];
  workerConditions: readonly WorkerCondition[];
}

/**
 * Iterates to a fixed point. It starts with no outcome applied, so that a hidden answer cannot keep a field visible.
 */
function resolveConditions(
  field: InitialField,
  context: ResolveContext,
  resolve: Resolve,
): Children & Outcomes {
  const tried = new Set<MergedSchema>();
  let { schema } = field;
  for (;;) {
    const fields = objectInputs(field, schema, context).map(resolve);
    if (field.schema.conditions.length === 0) return { fields, schema, workerConditions: [] };
    tried.add(schema);
    const next = applyOutcomes(field, assembleObject(fields, 'valueToCheck'));
    if (tried.has(next.schema) || tried.size >= MAX_ROUNDS)
      return { fields, schema, workerConditions: next.workerConditions };
    schema = next.schema;
  }
}

/** An object's fields under its conditions, without the defaults that would make it invalid. */
export function objectChildren(field: InitialField, context: ResolveContext, resolve: Resolve): Children {
  let current = field;
  for (;;) {
    const resolved = resolveConditions(current, context, resolve);
    const omitted: Json | undefined = mergeOver(
      current.omitted,
      defaultsToOmit(resolved.schema, resolved.fields),
    );
    if (sameJson(omitted, current.omitted)) return resolved;
    current = { ...field, omitted };
  }
}
