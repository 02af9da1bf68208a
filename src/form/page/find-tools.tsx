import { type ReactNode, useEffect, useState } from 'react';
import { useWords, type Words } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import { Icon } from '../../ui/icon';
import { MAX_MATCHES } from '../model/search-fields';
import { useDisplay, useFormStore } from '../store/form-context';
import type { Display } from '../store/form-state';

const SEARCH_DELAY_MS = 120;

function describeFound({ found, query }: Display, { tools, count }: Words): string {
  if (found === undefined) return '';
  if (query.trim() === '') return found === 0 ? tools.neededNone : tools.needed(count(found));
  if (found > MAX_MATCHES) return tools.foundMore(count(MAX_MATCHES));
  return found === 0 ? tools.foundNone : tools.found(count(found));
}

/** Search, "only what needs an answer" and "expand all", for large forms. */
export function FindTools(): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const query = useDisplay((display) => display.query);
  const onlyNeeded = useDisplay((display) => display.onlyNeeded);
  const status = useDisplay((display) => describeFound(display, words));
  const [expanded, setExpanded] = useState(false);
  /** What has been typed and not yet searched for. */
  const [typed, setTyped] = useState<string>();

  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      store.filter(typed, store.display.get().onlyNeeded);
      setTyped(undefined);
    }, SEARCH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [typed, store]);

  return (
    <div className="form-find">
      <div className="form-search">
        <Icon name="search" />
        <input
          className="input"
          type="search"
          aria-label={words.tools.search}
          placeholder={words.tools.search}
          autoComplete="off"
          value={typed ?? query}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </div>
      <div className="form-toolbar">
        <label className="check small">
          <input
            type="checkbox"
            checked={onlyNeeded}
            onChange={(event) => store.filter(query, event.target.checked)}
          />
          {words.tools.onlyNeeded}
        </label>
        <Button
          small
          variant="link"
          onClick={() => {
            store.setAllOpen(!expanded);
            setExpanded(!expanded);
          }}
        >
          {expanded ? words.tools.collapseAll : words.tools.expandAll}
        </Button>
      </div>
      <p className="help" role="status">
        {status}
      </p>
    </div>
  );
}
