import type { JsonObject } from '../../lib/json';
import type { NormalisedSchema } from '../schema/normalise-schema';
import type { PossibleSchemas } from '../schema/possible-schemas';
import type { Edit } from './edit';
import type { Field } from './field';
import type { Prefills } from './read-prefills';

export interface Form {
  schema: NormalisedSchema;
  possibleSchemas: PossibleSchemas;
  /** `possibleSchemas` without detection by name. The platform redacts only these secrets. */
  explicitSecretSchemas: () => PossibleSchemas;
  /** `possibleSchemas` with the names that the second release took for secrets. */
  earlierSecretSchemas: () => PossibleSchemas;
  prefills: Prefills;
  draft: JsonObject;
  /** The form as the offer gives it: without the draft or any edit. */
  starting: () => Field;
  /** A pure function of the edits. Fields that an edit does not affect keep their identity. */
  resolve: (edits?: Edit) => Field;
}
