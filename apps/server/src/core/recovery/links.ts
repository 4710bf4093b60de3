import { DAY, HOUR } from '../../platform/clock.js';
import type { Door } from '../door.js';
import type { Recipient } from '../mail/jobs.js';
import type { Account } from '../tenancy/account.entity.js';
import type { Tenant } from '../tenancy/tenant.js';
import { ticketRefused, type Ticket, type TicketKind, type Tickets } from '../tickets/tickets.js';

export type LinkPage = 'verify-email' | 'reset-password' | 'accept-invite';

/** A mailed link carries whom it was mailed to, and on whose behalf. */
export type LinkKind = TicketKind<Recipient>;

export const VERIFICATION_LINK: LinkKind = {
  purpose: 'verify-email',
  lifetimeSeconds: DAY,
  refusal: 'This verification link is invalid, used or expired. Ask for a new one',
};

export const RESET_LINK: LinkKind = {
  purpose: 'reset-password',
  lifetimeSeconds: HOUR,
  refusal: 'This reset link is invalid, used or expired. Ask for a new one',
};

/** Where a token is brought. The server's own pages take the links of every door. */
export interface PresentedLink {
  at: Door | 'pages';
  /** Set where the route names an Application. A link of any other Directory is unknown there. */
  directoryId?: string;
  token: string;
}

/** Spends nothing. A portal user's link is unknown at an identity's door, and the reverse. */
export async function readLink(
  tickets: Tickets,
  kind: LinkKind,
  { at, token, directoryId }: PresentedLink,
): Promise<Ticket<Recipient>> {
  const ticket = await tickets.read(kind, token.trim());
  if (at !== 'pages' && (at === 'portal') !== (ticket.data.door === 'portal'))
    throw ticketRefused(kind);
  if (directoryId !== undefined && directoryId !== ticket.person.directoryId)
    throw ticketRefused(kind);
  return ticket;
}

/**
 * The Environments' base if they agree on one, else the Account's, else this server. For a portal
 * user `account` is null: no Account's admin may choose where a portal link leads.
 */
export function linkBase(publicUrl: string, account: Account | null, tenants: Tenant[]): string {
  if (!account) return publicUrl;
  const [base, another] = new Set(
    tenants.map(({ environment }) => environment.settings.linkBaseUrl),
  );
  return (another === undefined ? base : null) ?? account.linkBaseUrl ?? publicUrl;
}

export function linkUrl(base: string, page: LinkPage, token: string): string {
  return `${base}/${page}?token=${token}`;
}
