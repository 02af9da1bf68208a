import { type ReactNode, useId } from 'react';

/** Chooses a YAML or JSON file. The native control is hidden, because its width depends on the font and cannot wrap. */
export function FileButton({ label, onFile }: { label: string; onFile: (file: File) => void }): ReactNode {
  const id = useId();
  return (
    <span className="file-button">
      <input
        id={id}
        type="file"
        className="visually-hidden"
        accept=".json,.yaml,.yml,.txt"
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Choosing the same file again, once mended, must count as a change.
          target.value = '';
        }}
      />
      <label className="button button-secondary button-small" htmlFor={id}>
        {label}
      </label>
    </span>
  );
}
