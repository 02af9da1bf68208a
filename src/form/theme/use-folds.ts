import { useState } from 'react';
import { isStructure } from '../../lib/json';
import { isLarge } from '../model/count-fields';
import { type Field, isRow } from '../model/field';
import { useFormStore } from '../store/form-context';

const MAX_OPEN_LENGTH = 1000;

/** A repeat of a definition is open only as far as its value goes, or it would never end. */
const holdsLittle = ({ value }: Field): boolean =>
  isStructure(value) && JSON.stringify(value).length <= MAX_OPEN_LENGTH;

/** Whether a container starts closed. It is decided once, so that a section never folds while being filled in. */
export function useFolds(field: Field): boolean {
  const { large } = useFormStore();
  // A small form was counted without its rows and its other branches, which can be large themselves.
  const [folds] = useState(
    () =>
      large ||
      (field.recursive && !isRow(field) && !holdsLittle(field)) ||
      ((field.kind === 'object' || field.schema.tupleLength > 0) && isLarge(field)),
  );
  return folds;
}
