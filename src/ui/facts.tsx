import type { ReactNode } from 'react';

/** Label and value pairs. One without a value is left out. */
export function Facts({ rows }: { rows: { label: string; value: ReactNode }[] }): ReactNode {
  const known = rows.filter(({ value }) => value);
  if (known.length === 0) return null;
  return (
    <dl className="facts">
      {known.map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd dir="auto">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
