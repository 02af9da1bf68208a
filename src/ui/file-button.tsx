import { type ComponentProps, type ReactNode, useId } from 'react';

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
