import type { JsonObject } from '../json/json';
import { once } from '../json/memoise';
import { type NormalisedSchema, normaliseSchema } from '../schema/normalise-schema';
import { type Outline, outlineOf } from '../schema/outline';
import { createSchema } from '../schema/schema';
import { shapeOf } from '../schema/shape';
import { createResolver } from './create-resolver';
import type { Edit } from './edit';
import type { Field, Place } from './field';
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
  outline: Outline;
  prefills: Prefills;
  draft: JsonObject;
  /** A pure function of the edits. Fields that an edit does not touch come back identical. */
  resolve: (edits?: Edit) => Field;
}

/** What the platform withholds is a secret, and so is its replacement, even if the schema does not say so. */
function withRedactedAsSecret(outline: Outline, { withheld }: Prefills): Outline {
  const unmarked = withheld.filter((key) => !outline.key(key).holdsSecrets);
  if (unmarked.length === 0) return outline;
  const secret = createSchema({ secret: true });
  const properties = new Map(unmarked.map((key) => [key, secret]));
  return outlineOf([...outline.sources, createSchema({ properties })]);
}

/** Puts schema, pre-fills and draft together. A schema that cannot be read gives one box, treated as secret. */
export function createForm(source: FormSource): Form {
  const schema = normaliseSchema(source.schema);
  const root = schema.ok ? schema.root : createSchema({ unresolved: true, secret: true });
  const prefills = readPrefills(source.prefills, outlineOf([root]));
  const draft = readDraft(source.draftValues, prefills);
  // Put off until a number is typed: the first use of `Intl` costs as much as a hundred fields.
  const pointGroups = once(() =>
    (source.locales ?? []).some((locale) => (10_000).toLocaleString(locale).includes('.')),
  );
  const outline = withRedactedAsSecret(outlineOf([root]), prefills);

  const place: Place = {
    step: '',
    role: 'root',
    name: '',
    pointer: '',
    declared: shapeOf([root]),
    unconditional: undefined,
    outline,
    required: true,
    locked: false,
    secret: outline.secret,
    inBranch: false,
    isTag: false,
    draft,
    prefill: prefills.values,
    inherited: undefined,
    edit: undefined,
    keyProblem: undefined,
  };
  const resolveUnedited = createResolver({ prefills, wasAsked: () => false }, pointGroups);
  const wasAsked = (id: string, key: string): boolean => {
    const parent = fieldById(resolveUnedited(place), id);
    return parent !== undefined && childAt(parent, key)?.role === 'property';
  };
  const resolve = createResolver({ prefills, wasAsked }, pointGroups);
  return { schema, outline, prefills, draft, resolve: (edit) => resolve({ ...place, edit }) };
}
