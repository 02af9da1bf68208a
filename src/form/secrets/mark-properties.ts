import { cached } from '../../lib/memoise';
import { optionsOf, typesOf } from '../schema/allowed-values';
import { entrySchemas } from '../schema/read-unions';
import { createSchema, type Schema } from '../schema/schema';
import { ANY, ARRAY, NUMBER, STRING } from '../schema/type-set';
import { alternativesOf, reachable, withAllOf } from '../schema/walk';
import { isSecretListName, isSecretName, wordsOf } from './names';

export interface PropertyRules {
  /** Returns `undefined` for an ordinary name, and `false` if the name suggests a secret but the schema does not. */
  isSecret: (name: string, schema: Schema, owner: Schema) => boolean | undefined;
  /** The names of objects such as `secretKeyRef`, whose fields hold names and not secrets. */
  referenceObject: RegExp;
}

export function acceptsFreeText(schema: Schema): boolean {
  const types = typesOf([schema]);
  if (!(types & STRING) || optionsOf([schema])) return false;
  if (reachable([schema], alternativesOf).some((part) => part.properties?.size)) return false;
  return (
    types !== ANY ||
    withAllOf([schema]).every((part) => !part.unresolved && typeof (part.default ?? '') === 'string')
  );
}

export function acceptsFreeNumber(schema: Schema): boolean {
  const types = typesOf([schema]);
  return (types & NUMBER) !== 0 && types !== ANY && !optionsOf([schema]);
}

export function firstSentenceOf(schema: Schema): string {
  const description = withAllOf([schema]).find((part) => part.description)?.description ?? '';
  return description.slice(0, 200).split(/\.\s/, 1).join();
}

/** The row schemas of a list or map that are not marked either way. */
export function unmarkedRowsOf(schema: Schema): Schema[] {
  return reachable([schema], alternativesOf)
    .flatMap((part) => [entrySchemas(part), part.prefixItems ?? [], part.items ?? []].flat())
    .filter((row) => withAllOf([row]).every((part) => !part.secret && part.hints?.sensitive !== false));
}

const DESCRIBES_A_NAME =
  /^(\w+ ){0,3}(name|path) (of|to)\b|^(\w+ ){0,3}(secret (name|containing|with|that|holding|to use)|key (name|(in|of|within|inside) .{0,40}secret))\b/i;

const isDescribedAsName = (schema: Schema): boolean => DESCRIBES_A_NAME.test(firstSentenceOf(schema));

/** The row schema of a list or map, if its rows could be secrets. */
export const textRowOf = (schema: Schema): Schema | undefined =>
  unmarkedRowsOf(schema).find((row) => acceptsFreeText(row) && !isDescribedAsName(row));

/** `secret` beside `configMap` names a Secret. `secretKey` beside `secretName` or `secret` names a key in one. */
function isReferenceBySiblings(words: string, owner: Schema): boolean {
  if (!/^secret$|(secret|token) key$/.test(words)) return false;
  const siblings = [...(owner.properties?.keys() ?? [])].map(wordsOf);
  if (words === 'secret') return siblings.some((name) => /^(config map|secret key|mount path)$/.test(name));
  if (siblings.some((name) => name.includes('access key'))) return false;
  return siblings.some(
    (name) => `${name} key` === words || `${name} key` === words.replace(/key$/, 'name key'),
  );
}

function isSecretProperty(name: string, schema: Schema, owner: Schema): boolean | undefined {
  if (!isSecretName(name)) return undefined;
  const words = wordsOf(name);
  if (isDescribedAsName(schema) || isReferenceBySiblings(words, owner)) return false;
  const mayBeList = (typesOf([schema]) & ARRAY) !== 0;
  if (acceptsFreeText(schema)) return !mayBeList || isSecretListName(name);
  if (acceptsFreeNumber(schema)) return isSecretName(name, 'number');
  return isSecretListName(name) && (mayBeList || words.endsWith('s')) && textRowOf(schema) !== undefined;
}

const RULES: PropertyRules = {
  isSecret: isSecretProperty,
  referenceObject: /\b(existing secrets?|refs?|secret keys|selector)$/,
};

/** The objects that are only ever used under a name that matches `pattern`. */
function findReferenceObjects(schemas: readonly Schema[], pattern: RegExp): Set<Schema> {
  const isReferenceByName = new Map<string, boolean>();
  const referenceObjects: Schema[] = [];
  const others: Schema[] = schemas.slice(0, 1);
  for (const { properties } of schemas) {
    for (const [name, child] of properties ?? []) {
      if (!child.properties && !child.all && !child.unions) continue;
      const isReference = cached(isReferenceByName, name, () => pattern.test(wordsOf(name)));
      (isReference ? referenceObjects : others).push(child);
    }
  }
  const usedElsewhere = new Set(reachable(others, alternativesOf));
  return new Set(reachable(referenceObjects, alternativesOf).filter((schema) => !usedElsewhere.has(schema)));
}

/**
 * Sets `secretByName` on the properties that are named like a secret. Each gets its own copy of its schema, because
 * other properties may share the original. `schemas` lists the whole document, root first.
 */
export function markSecretsByName(schemas: readonly Schema[], rules: PropertyRules = RULES): void {
  let referenceObjects: Set<Schema> | undefined;
  for (const owner of schemas) {
    for (const [name, child] of owner.properties ?? []) {
      const isSecret = rules.isSecret(name, child, owner);
      if (isSecret === undefined) continue;
      referenceObjects ??= findReferenceObjects(schemas, rules.referenceObject);
      owner.properties?.set(
        name,
        createSchema({ ...child, secretByName: isSecret && !referenceObjects.has(owner) }),
      );
    }
  }
}
