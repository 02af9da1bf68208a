import { type ReactNode, useEffect, useState } from 'react';
import { type FormMessages, useFormMessages } from '../../i18n/form-messages';
import { Icon } from '../../ui/icon';
import { SearchInput } from '../../ui/search-input';
import { useDisplay, useFormStore } from '../store/form-context';
import { MAX_MATCHES } from '../store/navigation';
import { NO_AUTOCORRECT } from '../theme/widgets/control-props';

const SEARCH_DELAY_MS = 120;

function describeMatches(matchCount: number | undefined, { tools, count }: FormMessages): string {
  if (matchCount === undefined) return '';
  if (matchCount > MAX_MATCHES) return tools.foundMore(count(MAX_MATCHES));
  return matchCount === 0 ? tools.foundNone : tools.found(count(matchCount));
}

export function SearchBox(): ReactNode {
  const store = useFormStore();
  const messages = useFormMessages();
  const query = useDisplay((display) => display.query);
  const matchCount = useDisplay((display) => display.matchCount);
  /** The query while its search is debounced. */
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
        <SearchInput
          {...NO_AUTOCORRECT}
          label={messages.tools.search}
          value={typed ?? query}
          onQuery={setTyped}
        />
      </div>
      <p className="help" role="status">
        {describeMatches(matchCount, messages)}
      </p>
    </div>
  );
}
