import type { FieldProps } from '@rjsf/utils';
import { type ReactNode, Suspense } from 'react';
import { useWords } from '../../i18n/use-words';
import { lazyChunk } from '../../lib/lazy-chunk';
import { countFields } from '../model/count-fields';
import { essentialBlocks } from '../store/disclosure';
import { useAnswers, useDisplay, useFormStore } from '../store/form-context';
import { BlockList } from '../theme/blocks';
import { BranchSelect } from '../theme/branch-select';
import { FileTools } from './file-tools';

const loadAllSettings = async () => (await import('./all-settings')).AllSettings;
const AllSettings = lazyChunk(loadAllSettings);
// A failure here is met again, and dealt with, on the click.
const preloadAllSettings = (): void => void loadAllSettings().catch(() => {});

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
            onPointerEnter={preloadAllSettings}
            onFocus={preloadAllSettings}
            onClick={isAllOpen ? store.showEssentials : store.showAllSettings}
          >
            {words.essentials.all(words.count(countFields(root)))}
          </button>
        </h2>
        <FileTools />
      </div>
      {isAllOpen && (
        <Suspense fallback={<div className="skeleton skeleton-block" />}>
          <AllSettings registry={registry} />
        </Suspense>
      )}
    </>
  );
}
