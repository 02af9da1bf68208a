import type { ReactNode } from 'react';
import { useLandingMessages } from '../i18n/locale';
import { useFormats } from '../i18n/use-formats';

interface PriceTextProps {
  price: { unit_amount: number; currency: string; interval?: string };
}

export function PriceText({ price: { unit_amount, currency, interval } }: PriceTextProps): ReactNode {
  const { offer } = useLandingMessages();
  const { money } = useFormats();
  const period =
    interval === 'month' || interval === 'year' ? offer.per[interval] : interval && `/ ${interval}`;
  return (
    <span className="price">
      <strong suppressHydrationWarning>{money(unit_amount, currency)}</strong> {period}
    </span>
  );
}
