import { type ComponentProps, useLayoutEffect, useReducer, useRef } from 'react';
import { useFormStore } from '../../store/form-context';

/** Binds a text box to its field. The browser owns the text, so that nothing renders between a key and its paint. */
export function useTypedText(
  id: string,
  text: string,
  report: (text: string) => void,
): Pick<ComponentProps<'input'>, 'ref' | 'onChange' | 'onBlur'> {
  const { large, typing } = useFormStore();
  const box = useRef<HTMLInputElement>(null);
  const isAheadOfStore = useRef(false);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  useLayoutEffect(() => {
    if (box.current && !isAheadOfStore.current && box.current.value !== text) box.current.value = text;
  });

  function tellStore(value: string): void {
    isAheadOfStore.current = false;
    report(value);
    // The store may end where it began, after a reset for example, and the box must follow even then.
    renderAgain();
  }

  function tellStoreAfterPaint(value: string): void {
    isAheadOfStore.current = true;
    typing.hold(id, () => tellStore(value));
  }

  return {
    ref: box,
    onChange: ({ target }) => (large ? tellStoreAfterPaint : tellStore)(target.value),
    onBlur: typing.flush,
  };
}
