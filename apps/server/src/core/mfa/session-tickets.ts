import type { Principal } from '../sessions/authenticator.js';
import { ticketRefused, type Ticket, type TicketKind, type Tickets } from '../tickets/tickets.js';

/** A ticket that is good only in the session that asked for it. */
export interface OfSession {
  sessionId: string;
}

export async function readOwnTicket<Data extends OfSession>(
  tickets: Tickets,
  kind: TicketKind<Data>,
  { sessionId }: Principal,
  token: string,
): Promise<Ticket<Data>> {
  const ticket = await tickets.read(kind, token);
  if (ticket.data.sessionId !== sessionId) throw ticketRefused(kind);
  return ticket;
}
