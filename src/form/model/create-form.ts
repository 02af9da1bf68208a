import type { JsonObject } from '../../lib/json';
import { once } from '../../lib/memoise';
import { mergeSchemas } from '../schema/merged-schema';
import { type NormalisedSchema, normaliseSchema } from '../schema/normalise-schema';
import { type PossibleSchemas, possibleSchemasOf } from '../schema/possible-schemas';
import { createSchema, type Schema } from '../schema/schema';
import { markSecretsByName, withSecretKeys } from '../secrets/detect';
import { createResolver } from './create-resolver';
import type { Edit } from './edit';
import type { Field } from './field';
import type { FieldInput } from './field-input';
import { childAt, fieldById } from './find-field';
import { type Prefills, readDraft, readPrefills } from './read-prefills';

export interface FormSource {
  schema: unknown;
  prefills?: unknown;
  draftValues?: unknown;
  /** The customer's locales, which decide whether `1.000` could be a thousand. */
  locales?: readonly string[];
}

export interface Form {
  schema: NormalisedSchema;
  possibleSchemas: PossibleSchemas;
  /** The same without the secrets that only a name gives away, as the platform sees it. */
  markedSchemas: () => PossibleSchemas;
  prefills: Prefills;
  draft: JsonObject;
  /** A pure function of the edits. Fields that an edit does not touch come back identical. */
  resolve: (edits?: Edit) => Field;
}

/** A schema that cannot be read gives one YAML box, treated as secret. */
const rootOf = (schema: NormalisedSchema): Schema =>
  schema.ok ? schema.root : createSchema({ unresolved: true, secret: true });

export function createForm(source: FormSource): Form {
  const schema = normaliseSchema(source.schema);
  if (schema.ok) markSecretsByName(schema.schemas);
  const root = rootOf(schema);
  const prefills = readPrefills(source.prefills, possibleSchemasOf([root]));
  const draft = readDraft(source.draftValues, prefills);
  // Put off until a number is typed: the first use of `Intl` costs as much as a hundred fields.
  const pointGroups = once(() =>
    (source.locales ?? []).some((locale) => (10_000).toLocaleString(locale).includes('.')),
  );
  const possibleSchemas = withSecretKeys(possibleSchemasOf([root]), prefills.withheld);

  const input: FieldInput = {
    segment: '',
    role: 'root',
    name: '',
    pointer: '',
    declaredSchema: mergeSchemas([root]),
    unconditional: undefined,
    possibleSchemas,
    required: true,
    locked: false,
    readOnly: mergeSchemas([root]).readOnly,
    secret: possibleSchemas.secret,
    inBranch: false,
    isDiscriminator: false,
    draft,
    prefill: prefills.values,
    inherited: undefined,
    omitted: undefined,
    edit: undefined,
    keyProblem: undefined,
  };
  const resolveUnedited = createResolver({ prefills, wasAsked: () => false }, pointGroups);
  const wasAsked = (id: string, key: string): boolean => {
    const parent = fieldById(resolveUnedited(input), id);
    return parent !== undefined && childAt(parent, key)?.role === 'property';
  };
  const resolve = createResolver({ prefills, wasAsked }, pointGroups);
  const markedSchemas = once(() =>
    withSecretKeys(possibleSchemasOf([rootOf(normaliseSchema(source.schema))]), prefills.withheld),
  );
  return {
    schema,
    possibleSchemas,
    markedSchemas,
    prefills,
    draft,
    resolve: (edit) => resolve({ ...input, edit }),
  };
}
