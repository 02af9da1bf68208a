import { useState } from 'react';
import { isLarge } from '../model/count-fields';
import { type Field, isRow } from '../model/field';
import { useFormStore } from './form-context';

/** Whether a container starts closed. It is decided once, so that a section never folds while being filled in. */
export function useFolds(field: Field): boolean {
  const { large } = useFormStore();
  // A small form was counted without its rows and its other branches, which can be large themselves.
  const [folds] = useState(
    () =>
      large ||
      (field.recursive && !isRow(field)) ||
      ((field.kind === 'object' || field.shape.tupleLength > 0) && isLarge(field)),
  );
  return folds;
}
