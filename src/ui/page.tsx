import { createContext, type ReactNode, useContext } from 'react';
import { BrandContext, SupportLink } from './brand';
import { FallbackImage } from './fallback-image';

/** What the header shows. A frame leaves out what its host's page has already. */
export const PageHeader = createContext({ showsBrand: true, showsSummary: true });

interface PageProps {
  summary?: ReactNode;
  account?: ReactNode;
  children: ReactNode;
}

export function Page({ summary, account, children }: PageProps): ReactNode {
  const { name = '', logoUrl } = useContext(BrandContext);
  const { showsBrand, showsSummary } = useContext(PageHeader);
  const hasBrand = showsBrand && Boolean(name || logoUrl);
  const hasSummary = showsSummary && Boolean(summary);
  return (
    <div className={hasSummary ? 'page page-split' : 'page'}>
      {(hasSummary || hasBrand) && (
        <header className="page-side">
          <div>
            {hasBrand && (
              <p className={logoUrl ? 'page-brand page-brand-logo' : 'page-brand'} dir="auto">
                <FallbackImage url={logoUrl} alt={name} className="page-logo" fallback={name} />
              </p>
            )}
            {hasSummary && summary}
          </div>
        </header>
      )}
      <div className="page-body">
        {children}
        <footer className="page-footer">
          {account}
          <SupportLink />
        </footer>
      </div>
    </div>
  );
}
