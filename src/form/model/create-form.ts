import { cached, once } from '../../lib/memoise';
import { childPointer } from '../../lib/pointer';
import { type MergedSchema, mergeSchemas } from '../schema/merged-schema';
import { type NormalisedSchema, normaliseSchema } from '../schema/normalise-schema';
import { type PossibleSchemas, possibleSchemasOf } from '../schema/possible-schemas';
import { hasStructure } from '../schema/read-unions';
import { createSchema, type Schema } from '../schema/schema';
import { ARRAY, OBJECT } from '../schema/type-set';
import { rootPosition, withSecretKeys } from '../secrets/detect';
import { EARLIER_RULES } from '../secrets/earlier-rules';
import { markSecretsByName, type PropertyRules } from '../secrets/mark-properties';
import { erasedInDraft } from './draft-omissions';
import { type Field, isContainer } from './field';
import type { FieldInput, ResolveContext } from './field-input';
import { childAt, fieldById } from './find-field';
import type { Form } from './form';
import { initialField } from './initial-field';
import { readDraft, readPrefills } from './read-prefills';
import { resolveContainer } from './resolve-container';
import { resolveLeaf } from './resolve-leaf';

export type { Form };

export interface FormSource {
  schema: unknown;
  prefills?: unknown;
  draftValues?: unknown;
  /** The customer's locales, which decide whether `1.000` could be a thousand. */
  locales?: readonly string[];
}

/** An unusable schema becomes one YAML box, treated as a secret. */
const rootOf = (schema: NormalisedSchema): Schema =>
  schema.ok ? schema.root : createSchema({ unresolved: true, secret: true });

export function createForm(source: FormSource): Form {
  const schema = normaliseSchema(source.schema);
  if (schema.ok) markSecretsByName(schema.schemas);
  const root = rootOf(schema);
  const prefills = readPrefills(source.prefills, possibleSchemasOf([root]));
  const draft = readDraft(source.draftValues, prefills);
  // Lazy, because the first use of `Intl` costs as much as resolving a hundred fields.
  const usesDotForThousands = once(() =>
    (source.locales ?? []).some((locale) => (10_000).toLocaleString(locale).includes('.')),
  );
  const possibleSchemas = withSecretKeys(possibleSchemasOf([root]), prefills.redactedKeys);

  const input: FieldInput = {
    segment: '',
    role: 'root',
    name: '',
    pointer: '',
    declaredSchema: mergeSchemas([root]),
    unconditional: undefined,
    ...rootPosition(possibleSchemas),
    required: true,
    locked: false,
    readOnly: mergeSchemas([root]).readOnly,
    inBranch: false,
    isDiscriminator: false,
    draft,
    prefill: prefills.values,
    inherited: undefined,
    omitted: undefined,
    inRedacted: false,
    erased: undefined,
    edit: undefined,
    keyProblem: undefined,
  };
  const resolveUnedited = createResolver({ prefills, hadFieldInitially: () => false }, usesDotForThousands);
  const hadFieldInitially = (id: string, key: string): boolean => {
    const parent = fieldById(resolveUnedited(input), id);
    return parent !== undefined && childAt(parent, key)?.role === 'property';
  };
  const resolve = createResolver({ prefills, hadFieldInitially }, usesDotForThousands);
  function readAgain(rules?: PropertyRules): PossibleSchemas {
    const copy = normaliseSchema(source.schema);
    if (rules && copy.ok) markSecretsByName(copy.schemas, rules);
    return withSecretKeys(possibleSchemasOf([rootOf(copy)]), prefills.redactedKeys);
  }
  const form: Form = {
    schema,
    possibleSchemas,
    explicitSecretSchemas: once(() => readAgain()),
    earlierSecretSchemas: once(() => readAgain(EARLIER_RULES)),
    prefills,
    draft,
    starting: once(() => resolveUnedited({ ...input, draft: {} })),
    resolve: (edit) => resolve({ ...input, erased: erased(), edit }),
  };
  const erased = once(() => erasedInDraft(form, () => resolveUnedited(input)));
  return form;
}

/** Caches the last few fields at one id, because conditions resolve an object more than once per edit. */
interface FieldCache {
  id: string;
  parent?: FieldCache;
  schema?: MergedSchema;
  recent: [FieldInput, Field][];
  children?: Map<string, FieldCache>;
}

const CACHE_SIZE = 3;

function sameInput(a: FieldInput, b: FieldInput): boolean {
  return (
    a.edit === b.edit &&
    a.declaredSchema === b.declaredSchema &&
    a.unconditional === b.unconditional &&
    a.prefill === b.prefill &&
    a.draft === b.draft &&
    a.inherited === b.inherited &&
    a.omitted === b.omitted &&
    a.erased === b.erased &&
    a.inRedacted === b.inRedacted &&
    a.pointer === b.pointer &&
    a.possibleSchemas === b.possibleSchemas &&
    a.role === b.role &&
    a.required === b.required &&
    a.locked === b.locked &&
    a.readOnly === b.readOnly &&
    a.secret === b.secret &&
    a.notSensitive === b.notSensitive &&
    a.inBranch === b.inBranch &&
    a.isDiscriminator === b.isDiscriminator &&
    a.keyProblem === b.keyProblem
  );
}

function isRecursive(schema: MergedSchema, ancestor: FieldCache | undefined): boolean {
  const structured = schema.types & (OBJECT | ARRAY) ? schema.parts.filter(hasStructure) : [];
  for (let current = ancestor; current && structured.length > 0; current = current.parent) {
    const parts = current.schema?.parts;
    if (structured.every((part) => parts?.includes(part))) return true;
  }
  return false;
}

function childCache(parent: FieldCache, segment: string): FieldCache {
  parent.children ??= new Map();
  return cached(parent.children, segment, () => ({
    id: childPointer(parent.id, segment),
    parent,
    recent: [],
  }));
}

/** Resolves a root and all below it, reusing each field whose input is unchanged. */
function createResolver(
  context: ResolveContext,
  usesDotForThousands: () => boolean,
): (root: FieldInput) => Field {
  function resolve(input: FieldInput, cache: FieldCache): Field {
    for (const [cachedInput, field] of cache.recent) if (sameInput(cachedInput, input)) return field;
    const initial = initialField(input, cache.id, context.prefills, (schema) =>
      isRecursive(schema, cache.parent),
    );
    cache.schema = initial.schema;
    const answer = isContainer(initial)
      ? resolveContainer(initial, context, (child) => resolve(child, childCache(cache, child.segment)))
      : resolveLeaf(initial, usesDotForThousands);
    const field = Object.assign(initial, answer);
    if (cache.recent.unshift([input, field]) > CACHE_SIZE) cache.recent.pop();
    return field;
  }

  const cache: FieldCache = { id: '', recent: [] };
  return (root) => resolve(root, cache);
}
