import { createContext, useContext } from 'react';
import type { Draft } from '../../api/draft';
import type { Offer } from '../../api/offer';
import type { Confirmation } from '../session/confirmation';
import type { DraftTracker } from '../session/draft-tracker';
import type { OrderServices } from '../session/order-services';
import type { Delivery } from './use-delivery';

export interface OrderState {
  services: OrderServices;
  tracker: DraftTracker;
  draft: Draft;
  /** The draft as it was when this page opened it. */
  opened: Draft;
  offer: Offer;
  /** The app, once the draft is done and the install has been read. */
  delivery: Delivery | undefined;
  hasShownForm: boolean;
  confirmation: Confirmation | undefined;
  setConfirmation: (confirmation: Confirmation) => void;
  /** The values of the draft that this one replaces. They can hold secrets, so they stay in memory. */
  earlierValues: Record<string, unknown> | undefined;
  /** Resolves with whether the offer could be read. */
  refreshOffer: () => Promise<boolean>;
  startAgain: (finished: Draft) => void;
  /** Opens another of the customer's orders. */
  showOrder: (other: Draft) => void;
}

export const OrderContext = createContext<OrderState | undefined>(undefined);

export function useOrder(): OrderState {
  const order = useContext(OrderContext);
  if (!order) throw new Error('A step must be rendered inside <Order>.');
  return order;
}
