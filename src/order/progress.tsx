import type { ReactNode } from 'react';
import { offerTerms, wasPaid } from '../api/offer-terms';
import { useMessages } from '../i18n/use-messages';
import type { StepName } from '../ui/journey-events';
import { useOrder } from './hooks/use-order';

import { STATUSES, type Stage } from './session/draft-status';

const STAGES: Stage[] = ['workspace', 'configure', 'review', 'payment', 'install'];

export function Progress({ step }: { step: StepName }): ReactNode {
  const messages = useMessages().order.progress;
  const { offer, draft } = useOrder();
  const hasPayment =
    offerTerms(offer).needsPayment ||
    step === 'payment' ||
    draft.current_checkout_session ||
    wasPaid(draft, offer);
  const stages = STAGES.filter((stage) => stage !== 'payment' || hasPayment);
  const stage = step === 'review' || step === 'install' ? step : STATUSES[draft.status].stage;
  if (!stage || step === 'loading') return null;
  const position = stages.indexOf(stage);
  return (
    <nav className="progress" aria-label={messages.label}>
      <ol>
        {stages.map((name, index) => (
          <li
            key={name}
            aria-current={index === position ? 'step' : undefined}
            data-reached={index <= position}
          >
            <span>{messages[name]}</span>
            {index < position && <span className="visually-hidden">, {messages.completed}</span>}
          </li>
        ))}
      </ol>
      <p className="help" aria-hidden="true">
        {messages.position(position + 1, stages.length)}
      </p>
    </nav>
  );
}
