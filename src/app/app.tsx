import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, Suspense } from 'react';
import { Route, Routes } from 'react-router';
import { AuthContext } from '../auth/auth-context';
import { type Locale, LocaleContext } from '../i18n/locale';
import { lazyChunk } from '../lib/lazy-chunk';
import { DeadEnd } from '../offer/dead-end';
import { BrandContext } from '../ui/brand-context';
import { LoadingStep } from '../ui/loading-step';
import { CallbackRoute } from './callback-route';
import { OfferRoute } from './offer-route';
import { Page } from './page';
import { type Runtime, RuntimeContext } from './runtime';
import { CrashBoundary } from './trouble-page';

const PreviewPage = lazyChunk(async () => (await import('../preview/preview-page')).PreviewPage);

/** Needs a router around it. */
export function App({ runtime, locale }: { runtime: Runtime; locale: Locale }): ReactNode {
  return (
    <RuntimeContext value={runtime}>
      <LocaleContext value={locale}>
        <BrandContext value={runtime.boot.config.brand}>
          <AuthContext value={runtime.tokens}>
            <QueryClientProvider client={runtime.queries}>
              <CrashBoundary>
                <Routes>
                  <Route path="/i/*" element={<OfferRoute />} />
                  <Route path="/auth/callback" element={<CallbackRoute />} />
                  <Route
                    path="/preview"
                    element={
                      <Suspense
                        fallback={
                          <Page>
                            <LoadingStep />
                          </Page>
                        }
                      >
                        <PreviewPage />
                      </Suspense>
                    }
                  />
                  <Route
                    path="*"
                    element={
                      <Page>
                        <DeadEnd reason="unknown" />
                      </Page>
                    }
                  />
                </Routes>
              </CrashBoundary>
            </QueryClientProvider>
          </AuthContext>
        </BrandContext>
      </LocaleContext>
    </RuntimeContext>
  );
}
