import { type ComponentProps, type ReactNode, useEffectEvent, useId, useLayoutEffect } from 'react';

interface FileButtonProps extends ComponentProps<'input'> {
  label: string;
  onFile: (file: File) => void;
}

/** Chooses a file, by default YAML or JSON. The native control is hidden, because its width depends on the font and cannot wrap. */
export function FileButton({ label, onFile, ...rest }: FileButtonProps): ReactNode {
  const id = useId();
  return (
    <span className="file-button">
      <input
        id={id}
        type="file"
        className="visually-hidden"
        accept=".json,.yaml,.yml,.txt"
        {...rest}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Choosing the same file again, once corrected, must count as a change.
          target.value = '';
        }}
      />
      <label className="button button-secondary button-small" htmlFor={id}>
        {label}
      </label>
    </span>
  );
}

/**
 * Handles a file that is dropped on or pasted into an element, unless a descendant has handled it.
 * By default the browser would navigate to the file. The element has `data-dropping` while a file is over it.
 */
export function useFileDrop(
  findElement: () => HTMLElement | null | undefined,
  onFile: (file: File) => void,
): void {
  const find = useEffectEvent(findElement);
  const handleFile = useEffectEvent(onFile);
  // Before the first paint, so that no drop can come too early.
  useLayoutEffect(() => {
    const element = find();
    const listening = new AbortController();
    function handle(event: DragEvent | ClipboardEvent): void {
      const data = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
      const isOurs = !event.defaultPrevented && data?.types.includes('Files') === true;
      element?.toggleAttribute('data-dropping', isOurs && event.type === 'dragover');
      if (!isOurs || (event.type === 'paste' && data.types.includes('text/plain'))) return;
      event.preventDefault();
      if (data.files[0] && (event.type === 'drop' || event.type === 'paste')) handleFile(data.files[0]);
    }
    for (const type of ['dragover', 'dragleave', 'drop', 'paste'] as const)
      element?.addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
