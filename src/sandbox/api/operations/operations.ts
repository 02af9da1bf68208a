import { CHECKOUT_OPERATIONS } from './checkout-operations';
import { DRAFT_OPERATIONS } from './draft-operations';
import { INSTALL_OPERATIONS } from './install-operations';
import { OFFER_OPERATIONS } from './offer-operations';
import { PRODUCT_OPERATIONS } from './product-operations';
import type { Operation } from './request';
import { WORKSPACE_OPERATIONS } from './workspace-operations';

export const OPERATIONS: Operation[] = [
  ...PRODUCT_OPERATIONS,
  ...OFFER_OPERATIONS,
  ...DRAFT_OPERATIONS,
  ...CHECKOUT_OPERATIONS,
  ...INSTALL_OPERATIONS,
  ...WORKSPACE_OPERATIONS,
];
