import { type RefObject, useEffect, useEffectEvent } from 'react';

/** Takes a file that is dropped on, or pasted into, the form around `inside`. Left alone, a drop would leave the page. */
export function useFileDrop(inside: RefObject<HTMLElement | null>, onFile: (file: File) => void): void {
  const take = useEffectEvent(onFile);
  useEffect(() => {
    const form = inside.current?.closest('form');
    if (!form) return;
    const receive = (event: Event, data: DataTransfer | null): void => {
      delete form.dataset.dropping;
      const file = data?.files?.[0];
      if (!file || (event.type === 'paste' && data.types.includes('text/plain'))) return;
      event.preventDefault();
      take(file);
    };
    const hover = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      form.dataset.dropping = '';
    };
    form.ondragover = hover;
    form.ondragleave = () => delete form.dataset.dropping;
    form.ondrop = (event) => receive(event, event.dataTransfer);
    form.onpaste = (event) => receive(event, event.clipboardData);
    return () => {
      form.ondragover = form.ondragleave = form.ondrop = form.onpaste = null;
    };
  }, [inside]);
}
