import type { DRAFT_STATUSES } from '../../api/draft';
import type { JsonObject } from '../schema/json';
import type { OfferTerms } from './offer-terms';
import { newId, newVersioned, type Versioned } from './rows';

export type Customer = { id: string; email: string; verified: boolean };

export type PackageVersion = { id: string; package_id: string; version: string; input_schema?: JsonObject };
export type VersionPin = { kind: 'latest' } | { kind: 'pinned'; version: string };

export type Product = Versioned & {
  name: string;
  package_id: string;
  package_version_pin: VersionPin;
  custom_image?: string | null;
  custom_description?: string | null;
  marketplace?: { published: boolean };
  archived_at?: number;
  archive_reason?: string;
};

export type Offer = Versioned & {
  short_hash: string;
  terms: Omit<OfferTerms, 'status'>;
  package_id: string;
  package_version_id: string;
  product?: Product;
  /** Fields that only the seller may read. */
  sellerOnly?: JsonObject;
  used_count: number;
  archived_at?: number;
};

export type Workspace = Versioned & {
  name: string;
  slug: string;
  ownerId: string;
  /** Present on a workspace that an order created. */
  origin?: { order_draft_id: string; allow_seller_management: boolean };
};

export const TERMINATION_REASONS = [
  'timeout',
  'revoked',
  'offer_expired',
  'install_failed',
  'cluster_allocation_failed',
  'quota_exceeded',
] as const;

export type DraftStatus = (typeof DRAFT_STATUSES)[number];
export type TerminationReason = (typeof TERMINATION_REASONS)[number];

export type Checkout = Versioned & {
  stripeId: string;
  draftEtag: string;
  state: 'open' | 'expired' | 'payment_failed' | 'superseded' | 'paid';
  expires_at: number;
};

type InstallStep = {
  name: string;
  status: 'pending' | 'running' | 'completed' | 'failed' | 'skipped';
  execution_type: 'system' | 'user' | 'approval';
  started_at: number;
  completed_at: number | null;
  error_message: string | null;
};

export type Install = Versioned & {
  operationId: string;
  deliveryId: string;
  orderId: string;
  workspace: Workspace;
  state: 'syncing' | 'healthy' | 'failed' | 'deleted';
  /** The app's state after its order was done. The order and its operation do not show this. */
  laterState?: 'syncing' | 'healthy' | 'degraded' | 'failed' | 'deleted';
  cleanupRemoved?: boolean;
  steps: InstallStep[];
  urlsReady: boolean;
  completed_at?: number;
};

export type Draft = Versioned & {
  offer: Offer;
  status: DraftStatus;
  ttl_expires_at: number;
  customer?: Customer;
  claimToken?: string;
  workspace?: Workspace;
  cluster_id?: string;
  server_joined: boolean;
  /** Each join token, with its expiry. */
  joinTokens: Map<string, number>;
  joinTokenSeconds?: number;
  /** The values to install, and those of them that the customer may read back. */
  configuration?: { installed: JsonObject; visible: JsonObject };
  checkouts: Checkout[];
  install?: Install;
  termination_reason?: TerminationReason;
};

/** All state. It only changes synchronously, so concurrent requests cannot race. */
export type Platform = {
  url: string;
  seller: { token: string; workspace: Workspace };
  packageVersions: PackageVersion[];
  products: Map<string, Product>;
  /** By short hash. */
  offers: Map<string, Offer>;
  workspaces: Map<string, Workspace>;
  drafts: Map<string, Draft>;
};

export function createPlatform(url: string): Platform {
  const workspace = { ...newVersioned('ws'), name: 'Sandbox seller', slug: 'seller', ownerId: newId('user') };
  return {
    url,
    seller: { token: newId('sandbox'), workspace },
    packageVersions: [],
    products: new Map(),
    offers: new Map(),
    workspaces: new Map([[workspace.id, workspace]]),
    drafts: new Map(),
  };
}
