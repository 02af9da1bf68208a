import { type ReactNode, useEffect, useState } from 'react';
import { useWords, type Words } from '../../i18n/use-words';
import { Icon } from '../../ui/icon';
import { useDisplay, useFormStore } from '../store/form-context';
import { MAX_MATCHES } from '../store/navigation';
import { VERBATIM } from '../theme/widgets/control-props';

const SEARCH_DELAY_MS = 120;

function describeFound(found: number | undefined, { tools, count }: Words): string {
  if (found === undefined) return '';
  if (found > MAX_MATCHES) return tools.foundMore(count(MAX_MATCHES));
  return found === 0 ? tools.foundNone : tools.found(count(found));
}

export function SearchBox(): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const query = useDisplay((display) => display.query);
  const found = useDisplay((display) => display.found);
  /** What has been typed and not yet searched for. */
  const [typed, setTyped] = useState<string>();

  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      if (typed.trim() === '') store.clearFilter();
      else store.showMatches(typed);
      setTyped(undefined);
    }, SEARCH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [typed, store]);

  return (
    <div className="form-find">
      <div className="form-search">
        <Icon name="search" />
        <input
          {...VERBATIM}
          className="input"
          type="search"
          aria-label={words.tools.search}
          placeholder={words.tools.search}
          value={typed ?? query}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </div>
      <p className="help" role="status">
        {describeFound(found, words)}
      </p>
    </div>
  );
}
