import type { FieldProps, Registry } from '@rjsf/utils';
import { type ReactNode, useEffect, useState } from 'react';
import { useMessages } from '../../i18n/use-messages';
import { useWords } from '../../i18n/use-words';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { countFields } from '../model/count-fields';
import { essentialBlocks } from '../store/disclosure';
import { useAnswers, useDisplay, useFormStore } from '../store/form-context';
import { BlockList } from '../theme/blocks';
import { BranchSelect } from '../theme/branch-select';
import { FileTools } from './file-tools';

let loaded: typeof import('./all-settings') | undefined;

async function loadAllSettings(): Promise<void> {
  loaded = await import('./all-settings').catch(() => loaded);
}

/** Not `lazyChunk`: that reloads the page if the script fails, and would lose the secrets typed so far. */
function OnDemandSettings({ registry }: { registry: Registry }): ReactNode {
  const words = useWords();
  const { common } = useMessages();
  const [isLoading, setLoading] = useState(!loaded);
  useEffect(() => {
    if (isLoading) void loadAllSettings().then(() => setLoading(false));
  }, [isLoading]);

  if (loaded) return <loaded.AllSettings registry={registry} />;
  if (isLoading) return <div className="skeleton skeleton-block" />;
  return (
    <Notice tone="error">
      <p>{words.essentials.unavailable}</p>
      <Button small onClick={() => setLoading(true)}>
        {common.retry}
      </Button>
    </Notice>
  );
}

/** RJSF's root field for a large form: the essentials or a search's matches, and "All settings" below them. */
export function LargeForm({ registry }: FieldProps): ReactNode {
  const store = useFormStore();
  const words = useWords();
  const { root } = useAnswers();
  const disclosure = useDisplay((display) => display.disclosure);
  const isAllOpen = disclosure.essentials !== undefined;
  return (
    <>
      <div className="form-fields">
        <BranchSelect field={root} />
        <BlockList blocks={essentialBlocks(disclosure, root)} level={2} registry={registry} />
      </div>
      <div className="form-all">
        <h2>
          <button
            type="button"
            className="form-toggle"
            aria-expanded={isAllOpen}
            onPointerEnter={loadAllSettings}
            onFocus={loadAllSettings}
            onClick={isAllOpen ? store.showEssentials : store.showAllSettings}
          >
            {words.essentials.all(words.count(countFields(root)))}
          </button>
        </h2>
        <FileTools />
      </div>
      {isAllOpen && <OnDemandSettings registry={registry} />}
    </>
  );
}
