import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, Suspense } from 'react';
import { Route, Routes, useParams } from 'react-router';
import { AuthContext } from '../auth/auth-context';
import { type Locale, LocaleContext } from '../i18n/locale';
import { createChunk, readChunk } from '../lib/chunk';
import { DeadEnd } from '../offer/dead-end';
import { shortHash } from '../offer/link';
import { BrandContext } from '../ui/brand';
import { Page } from '../ui/page';
import { LoadingStep } from '../ui/step';
import { CallbackRoute } from './callback-route';
import { CrashBoundary } from './crash-boundary';
import { OfferRoute } from './offer-route';
import type { Runtime } from './runtime';

const previewChunk = createChunk(() => import('../preview/preview-page'), 'reload');

function PreviewRoute(): ReactNode {
  const { PreviewPage } = readChunk(previewChunk);
  return <PreviewPage />;
}

function UnknownRoute(): ReactNode {
  return (
    <Page>
      <DeadEnd reason="unknown" />
    </Page>
  );
}

function OfferLinkRoute({ runtime }: { runtime: Runtime }): ReactNode {
  const hash = shortHash(useParams()['*'] ?? '');
  return hash ? <OfferRoute key={hash} runtime={runtime} hash={hash} /> : <UnknownRoute />;
}

/** Needs a router around it. */
export function App({ runtime, locale }: { runtime: Runtime; locale: Locale }): ReactNode {
  const loadingPage = (
    <Page>
      <LoadingStep />
    </Page>
  );
  return (
    <LocaleContext value={locale}>
      <BrandContext value={runtime.boot.config.brand}>
        <AuthContext value={runtime.tokens}>
          <QueryClientProvider client={runtime.queries}>
            <CrashBoundary>
              <Routes>
                <Route path="/i/*" element={<OfferLinkRoute runtime={runtime} />} />
                <Route path="/auth/callback" element={<CallbackRoute runtime={runtime} />} />
                <Route
                  path="/preview"
                  element={
                    <Suspense fallback={loadingPage}>
                      <PreviewRoute />
                    </Suspense>
                  }
                />
                <Route path="*" element={<UnknownRoute />} />
              </Routes>
            </CrashBoundary>
          </QueryClientProvider>
        </AuthContext>
      </BrandContext>
    </LocaleContext>
  );
}
