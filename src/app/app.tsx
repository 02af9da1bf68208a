import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, Suspense } from 'react';
import { useMatch } from 'react-router';
import { AuthContext } from '../auth/auth-context';
import type { Locale } from '../i18n/load-locale';
import { LocaleContext } from '../i18n/locale';
import { lazyChunk } from '../lib/lazy-chunk';
import { DeadEnd } from '../offer/dead-end';
import { shortHash } from '../offer/link';
import { BrandContext } from '../ui/brand-context';
import { LoadingStep } from '../ui/loading-step';
import { CallbackRoute } from './callback-route';
import { CrashBoundary } from './crash-boundary';
import { OfferRoute } from './offer-route';
import { Page } from './page';
import { type Runtime, RuntimeContext } from './runtime';

const PreviewPage = lazyChunk(async () => (await import('../preview/preview-page')).PreviewPage);

/** `<Routes>` would add its nested-route code to the landing page. */
function CurrentRoute(): ReactNode {
  const hash = shortHash(useMatch('/i/*')?.params['*'] ?? '');
  const isCallback = useMatch('/auth/callback');
  const isPreview = useMatch('/preview');
  if (hash) return <OfferRoute key={hash} hash={hash} />;
  if (isCallback) return <CallbackRoute />;
  if (isPreview) {
    return (
      <Suspense
        fallback={
          <Page>
            <LoadingStep />
          </Page>
        }
      >
        <PreviewPage />
      </Suspense>
    );
  }
  return (
    <Page>
      <DeadEnd reason="unknown" />
    </Page>
  );
}

/** Needs a router around it. */
export function App({ runtime, locale }: { runtime: Runtime; locale: Locale }): ReactNode {
  return (
    <RuntimeContext value={runtime}>
      <LocaleContext value={locale}>
        <BrandContext value={runtime.boot.config.brand}>
          <AuthContext value={runtime.tokens}>
            <QueryClientProvider client={runtime.queries}>
              <CrashBoundary>
                <CurrentRoute />
              </CrashBoundary>
            </QueryClientProvider>
          </AuthContext>
        </BrandContext>
      </LocaleContext>
    </RuntimeContext>
  );
}
