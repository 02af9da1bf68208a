import { type ReactNode, useContext } from 'react';
import { BrandContext, SupportLink } from './brand';

interface PageProps {
  summary?: ReactNode;
  account?: ReactNode;
  children: ReactNode;
}

export function Page({ summary, account, children }: PageProps): ReactNode {
  const { name } = useContext(BrandContext);
  return (
    <div className={summary ? 'page page-split' : 'page'}>
      {(summary || name) && (
        <header className="page-side">
          <div>
            {name && (
              <p className="page-brand" dir="auto">
                {name}
              </p>
            )}
            {summary}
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
