import type { Widget, WidgetProps } from '@rjsf/utils';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';

const FILES = import.meta.glob<Widget>('./widgets/on-demand/*.tsx', { import: 'default' });

const loaded = new Map<string, Widget>();

async function load(file: string): Promise<void> {
  const widget = await FILES[file]?.();
  if (widget) loaded.set(file, widget);
}

/** Not `lazyChunk`: that reloads the page if a script fails, and would lose the secrets typed so far. */
function OnDemandWidget({ file, ...props }: WidgetProps): ReactNode {
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
  const wasFocused = useRef(false);
  const Loaded = loaded.get(file);
  const [waits] = useState(!Loaded);

  useEffect(() => {
    if (!waits) return;
    load(file).then(
      () => setOutcome('loaded'),
      () => setOutcome('failed'),
    );
  }, [file, waits]);

  useLayoutEffect(() => {
    if (outcome && wasFocused.current && document.activeElement === document.body)
      document.getElementById(props.id)?.focus();
  }, [outcome, props.id]);

  if (Loaded) return <Loaded {...props} />;
  if (outcome === 'failed') {
    // No plain control holds a list, so that field becomes a YAML box.
    if (props.multiple) throw new Error(`Could not load ${file}.`);
    const { widgets } = props.registry;
    const Plain = (props.options.enumOptions ? widgets.select : widgets.TextWidget) as Widget;
    return <Plain {...props} />;
  }
  const noteFocus = (): void => {
    wasFocused.current = true;
  };
  // biome-ignore lint/a11y/noStaticElementInteractions: it holds the focus for the control that replaces it
  return <div id={props.id} className="skeleton form-loading" tabIndex={-1} onFocus={noteFocus} />;
}

/** Each file in `widgets/on-demand/` is a widget of that name, fetched when a field first needs it. */
export const ON_DEMAND_WIDGETS: Record<string, Widget> = Object.fromEntries(
  Object.keys(FILES).map((file) => [
    file.replace(/^.*\/|\.tsx$/g, ''),
    (props: WidgetProps) => <OnDemandWidget {...props} file={file} />,
  ]),
);
