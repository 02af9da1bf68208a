import { isStructure, type Json } from '../../lib/json';
import { isSecretValue, type Position, positionIn } from './detect';

export function hashOf(value: Json | undefined): number {
  const text = JSON.stringify(value ?? null);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** A secret property is left out. A secret row stays as `null`, so that adding or removing one changes the hash. */
function withoutSecrets(value: Json, position: Position): Json | undefined {
  if (isSecretValue(value, position)) return undefined;
  if (!isStructure(value)) return value;
  const entries = Object.entries(value).flatMap(([key, child]): [string, Json][] => {
    const kept = withoutSecrets(child, positionIn(position, value, key));
    return kept === undefined && position.possibleSchemas.declares(key) ? [] : [[key, kept ?? null]];
  });
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** A hash of a draft's value. Secrets are left out, because the hash is stored. */
export const draftFingerprint = (draft: Json | undefined, position: Position): number =>
  hashOf(draft === undefined ? draft : withoutSecrets(draft, position));
