import type { ComponentProps, ReactNode } from 'react';

interface SearchInputProps extends ComponentProps<'input'> {
  label: string;
  onQuery: (query: string) => void;
}

/** A box that filters a list as the customer types. Enter in it does not submit the form around it. */
export function SearchInput({ label, onQuery, onKeyDown, ...rest }: SearchInputProps): ReactNode {
  return (
    <input
      {...rest}
      type="search"
      className="input"
      aria-label={label}
      placeholder={label}
      onChange={(event) => onQuery(event.target.value)}
      onKeyDown={(event) => {
        if (event.key === 'Enter') event.preventDefault();
        onKeyDown?.(event);
      }}
    />
  );
}
