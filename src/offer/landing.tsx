import { type ReactNode, useContext } from 'react';
import type { Offer } from '../api/offer';
import { offerTerms } from '../api/offer-terms';
import { useAuthState } from '../auth/auth-context';
import { isolate } from '../i18n/isolate';
import { useLandingMessages } from '../i18n/locale';
import { Button } from '../ui/button';
import { PageHeader } from '../ui/page';
import { PriceText } from '../ui/price-text';
import { Step } from '../ui/step';
import { EARLY_CLICK } from './link';

interface LandingProps {
  offer: Offer;
  resumes: boolean;
  /** The link's `lang` parameter, which an early click must not drop. */
  language: string | null;
  onClaim: () => void;
}

/** Stands in for the summary where a host has hidden it. */
function SellerAndPrice({ offer }: { offer: Offer }): ReactNode {
  const messages = useLandingMessages().offer;
  const { price, isTest } = offerTerms(offer);
  return (
    <div className="seller-and-price">
      {offer.seller_name && <p>{messages.soldBy(isolate(offer.seller_name))}</p>}
      {price && <PriceText price={price} />}
      {isTest && <p className="badge summary-test">{messages.test}</p>}
    </div>
  );
}

export function Landing({ offer, resumes, language, onClaim }: LandingProps): ReactNode {
  const { landing, unnamedProduct } = useLandingMessages().offer;
  const { signingIn } = useAuthState();
  const { showsSummary } = useContext(PageHeader);
  const outline = [
    [landing.confirmEmail, landing.confirmEmailHelp],
    [landing.chooseSettings, landing.chooseSettingsHelp],
    [landing.openApp, landing.openAppHelp],
  ];
  return (
    <Step
      name="offer"
      title={landing.title(isolate(offer.product_name ?? unnamedProduct))}
      lead={landing.lead}
    >
      <ol className="outline">
        {outline.map(([title, help]) => (
          <li key={title}>
            <div>
              <p className="label">{title}</p>
              <p className="help">{help}</p>
            </div>
          </li>
        ))}
      </ol>
      {!showsSummary && <SellerAndPrice offer={offer} />}
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onClaim();
        }}
      >
        <input type="hidden" name={EARLY_CLICK} value="1" />
        {language && <input type="hidden" name="lang" value={language} />}
        <Button type="submit" busy={signingIn === 'busy'}>
          {resumes ? landing.resume : landing.claim}
        </Button>
      </form>
    </Step>
  );
}
