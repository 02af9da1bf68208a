import { memo, type ReactNode, useId } from 'react';
import { usePreviewMessages } from '../../i18n/use-preview-messages';

interface PayloadPanelProps {
  payload: Record<string, unknown>;
  withheld: readonly string[];
}

/** Runs of 200 lines, so that an edit to a large payload lays out only the run that it is in. */
const RUNS = /(?:[^\n]*\n){1,200}/g;

export const PayloadPanel = memo(({ payload, withheld }: PayloadPanelProps): ReactNode => {
  const texts = usePreviewMessages().payload;
  const id = useId();
  const runs = `${JSON.stringify(payload, null, 2)}\n`.match(RUNS) ?? [];
  return (
    <div className="stack preview-payload">
      <div className="preview-heading">
        <h2 id={id}>{texts.title}</h2>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section aria-labelledby={id} tabIndex={0} dir="ltr">
        {runs.map((run, position) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a run is nothing but its position.
          <pre key={position}>{run}</pre>
        ))}
      </section>
      <p className="help">{texts.help}</p>
      {withheld.length > 0 && <p className="help">{texts.withheld(withheld.join(', '))}</p>}
    </div>
  );
});
