import type { ReactNode } from 'react';
import type { Offer } from '../api/offer';
import { useAuthState } from '../auth/auth-context';
import { isolate } from '../i18n/isolate';
import { useLandingMessages } from '../i18n/locale';
import { Button } from '../ui/button';
import { Step } from '../ui/step';
import { EARLY_CLICK } from './link';

interface LandingProps {
  offer: Offer;
  resumes: boolean;
  /** The link's `lang` parameter, which an early click must not drop. */
  language: string | null;
  onClaim: () => void;
}

export function Landing({ offer, resumes, language, onClaim }: LandingProps): ReactNode {
  const { landing, unnamedProduct } = useLandingMessages().offer;
  const { signingIn } = useAuthState();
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
