import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import type { Locale } from '../i18n/load-locale';
import { loadChunk } from '../lib/load-chunk';
import { surviveTranslation } from '../lib/survive-translation';
import { App } from './app';
import { replacePainted } from './before-react';
import { openOrderOnReturn } from './callback-route';
import { isFromServe } from './read-boot';
import { createRuntime, type Surroundings } from './runtime';

export async function startApp(
  root: HTMLElement,
  surroundings: Omit<Surroundings, 'baseUrl'>,
  locale: Locale,
): Promise<void> {
  const runtime = createRuntime({ ...surroundings, baseUrl: document.baseURI });
  await openOrderOnReturn(runtime, locale.tag);
  const app = (
    <StrictMode>
      <BrowserRouter basename={new URL(document.baseURI).pathname} useTransitions={false}>
        <App runtime={runtime} locale={locale} />
      </BrowserRouter>
    </StrictMode>
  );
  // A page that was translated before the script ran no longer matches what the server rendered.
  const canHydrate = isFromServe(root) && root.hasChildNodes() && !root.querySelector('font');
  surviveTranslation(root);
  if (canHydrate) hydrateRoot(root, app);
  else if (root.hasChildNodes())
    await replacePainted(root, () => flushSync(() => createRoot(root).render(app)));
  else createRoot(root).render(app);
}

/** Imported from here, so that the code which both starts share stays in one file. */
export const loadFramed = () => loadChunk(() => import('./start-framed'));
