import { type ReactNode, useEffect, useState } from 'react';
import { useWords, type Words } from '../../i18n/use-words';
import { Icon } from '../../ui/icon';
import { useDisplay, useFormStore } from '../store/form-context';
import { MAX_MATCHES } from '../store/navigation';
import { VERBATIM } from '../theme/widgets/control-props';

const SEARCH_DELAY_MS = 120;

const loadSearch = () => import('../model/search-fields').catch(() => undefined);

function describeFound(found: number | undefined, { tools, count }: Words): string {
  if (found === undefined) return '';
  if (found > MAX_MATCHES) return tools.foundMore(count(MAX_MATCHES));
  return found === 0 ? tools.foundNone : tools.found(count(found));
}

/** The box is there from the start. The code that searches is fetched once the box has the focus. */
export function SearchBox(): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const query = useDisplay((display) => display.query);
  const found = useDisplay((display) => display.found);
  /** What has been typed and not yet searched for. */
  const [typed, setTyped] = useState<string>();
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    if (typed === undefined) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const search = await loadSearch();
      if (!isCurrent) return;
      setFailed(!search);
      if (!search) return;
      if (typed.trim() === '') store.clearFilter();
      else store.showMatches(typed, search.searchFields(store.answers.get().root, typed, MAX_MATCHES + 1));
      setTyped(undefined);
    }, SEARCH_DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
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
          onFocus={loadSearch}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </div>
      <p className="help" role="status">
        {failed ? words.tools.unavailable : describeFound(found, words)}
      </p>
    </div>
  );
}
