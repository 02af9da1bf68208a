import type { ImageName } from '../pages/sample-image';
import type { OfferTerms } from '../platform/offer-terms';
import { now } from '../platform/versioned';
import { LARGE_SCHEMA } from './large-schema';
import { RICH_SCHEMA } from './rich-schema';
import { LICENSED_SCHEMA, NOTES_SCHEMA, TEAM_SCHEMA } from './small-schemas';

export type Sample = { label: string; about: string; terms: OfferTerms; byClaimLink?: true };

const DAY = 24 * 3600;
const INVITED = 'invited@example.com';

/** The sample offers by heading. The products and sellers are made up. */
export function samples(url: string): Record<string, Sample[]> {
  const product = (
    short_hash: string,
    product_name: string,
    image: ImageName,
    more: Partial<OfferTerms>,
  ): OfferTerms => ({
    short_hash,
    product_name,
    seller_name: 'Example Software',
    image_url: `${url}/sandbox/images/${image}.svg`,
    input_schema: TEAM_SCHEMA,
    max_uses: null,
    ...more,
  });
  const sample = (label: string, about: string, ...terms: Parameters<typeof product>): Sample => ({
    label,
    about,
    terms: product(...terms),
  });
  const price = { currency: 'eur', unit_amount: 4900, interval: 'month' } as const;

  return {
    'Ways to an install': [
      sample(
        'Free',
        'Open to anyone, and the defaults will do. Start here.',
        'freeNote',
        'Margin Notes',
        'notes',
        {
          input_schema: NOTES_SCHEMA,
          tier: 'Free',
          notes: 'A shared notebook for your team. It takes about a minute to set up.',
          simulate: { step_ms: 400 },
        },
      ),
      sample(
        'Paid',
        'Pay, decline or cancel at a simulated checkout.',
        'paidChat',
        'Porch Helpdesk',
        'chat',
        {
          price,
          commercial_mode: 'paid',
          tier: 'Business',
          expires_at: now() + 14 * DAY,
          notes: 'Here is the price that we agreed on. It includes support on working days.',
        },
      ),
      sample('Test', 'Has a price, but nothing is charged.', 'testLabs', 'Flagpole Experiments', 'flask', {
        price: { currency: 'usd', unit_amount: 118_800, interval: 'year' },
        commercial_mode: 'non_billable_test',
      }),
      sample(
        'Self-hosted',
        'Join a server with a harmless command, or from the Servers page.',
        'ownMetal',
        'Anvil Runners',
        'server',
        {
          notes: `The join command only calls this sandbox. With no terminal at hand, use ${url}/sandbox/servers`,
          simulate: { self_hosted: true },
        },
      ),
      sample(
        'Allowlist',
        `For ${INVITED}. Any other address is turned away.`,
        'inviteMe',
        'Dayplan Rota',
        'calendar',
        {
          allowed_emails: [INVITED],
          field_values: { teamName: { value: 'Invited team', locked: false } },
        },
      ),
      sample(
        'Single use',
        'The first install uses it up for everyone else.',
        'onlyOnce',
        'Contact Sheet',
        'photo',
        {
          max_uses: 1,
        },
      ),
      {
        ...sample(
          'Claim link',
          'Takes over an order that was started before sign-in.',
          'claimNow',
          'Sprout Newsletter',
          'leaf',
          {},
        ),
        byClaimLink: true,
      },
      sample(
        'Slow address',
        'The app runs before its address is ready.',
        'slowLink',
        'Beacon Status',
        'pulse',
        {
          simulate: { slow_urls: true },
        },
      ),
      sample(
        'Short deadline',
        'The order ends three minutes after it starts.',
        'hurryUp3',
        'Dayplan Timer',
        'calendar',
        {
          order_ttl_minutes: 3,
        },
      ),
    ],
    Forms: [
      sample(
        'Rich form',
        'Groups, sliders, secrets, lists, maps and conditions.',
        'richForm',
        'Tally Analytics',
        'chart',
        {
          input_schema: RICH_SCHEMA,
        },
      ),
      sample(
        'Large form',
        'Over 200 settings, of which two need an answer.',
        'hugeForm',
        'Arcade Commerce',
        'grid',
        {
          input_schema: LARGE_SCHEMA,
        },
      ),
      sample(
        'Pre-filled',
        'Values that the seller suggested, locked or keeps secret.',
        'preFills',
        'Strongbox Vault',
        'key',
        {
          input_schema: LICENSED_SCHEMA,
          tier: 'Enterprise',
          field_values: {
            companyName: { value: 'Example Ltd', locked: false },
            edition: { value: 'enterprise', locked: true },
            seats: { value: 250, locked: true },
            licenceKey: { value: 'SAMPLE-LICENCE-0001', locked: true },
            backupToken: { value: 'sample-backup-token', locked: false },
          },
        },
      ),
      sample('No fields', 'Nothing to fill in: straight to the review.', 'noFields', 'Beacon Ping', 'pulse', {
        input_schema: undefined,
      }),
    ],
    'Orders that fail': [
      sample('Install fails', 'Stops at a step of the install.', 'badStart', 'Margin Wiki', 'notes', {
        simulate: { fail: 'install_failed' },
      }),
      sample('No cluster', 'No cluster can be allocated.', 'noServer', 'Anvil Cache', 'server', {
        simulate: { fail: 'cluster_allocation_failed' },
      }),
      sample('Over quota', 'The workspace has reached its limit.', 'overUsed', 'Tally Warehouse', 'chart', {
        simulate: { fail: 'quota_exceeded' },
      }),
    ],
    'Dead ends': [
      sample('Expired', 'Its last day has passed.', 'tooLate1', 'Porch Forum', 'chat', {
        expires_at: now() - 2 * DAY,
      }),
      sample('Withdrawn', 'The seller has archived it.', 'archived', 'Sprout Forms', 'leaf', {
        status: 'archived',
      }),
      sample('Used up', 'Someone else has installed it.', 'redeemed', 'Contact Gallery', 'photo', {
        status: 'redeemed',
      }),
      sample('Pending', 'Awaits approval, which shows after sign-in.', 'awaiting', 'Strongbox Audit', 'key', {
        price,
        approval_state: 'pending',
      }),
      sample(
        'Rejected',
        'Was not approved, which shows after sign-in.',
        'rejected',
        'Flagpole Surveys',
        'flask',
        {
          price,
          approval_state: 'rejected',
        },
      ),
      sample('Blocked', 'A policy stops it, which shows after sign-in.', 'blocked1', 'Arcade Till', 'grid', {
        price,
        blocking_reasons: ['The seller has not finished setting up payouts.'],
      }),
    ],
  };
}
