import type { Person } from './model.js';
import { randomToken } from './random.js';
import { invalidToken, type Refusal } from './refusal.js';

const MAX_ATTEMPTS = 5;

export interface Ticket<Data> {
  token: string;
  person: Person;
  data: Data;
  epoch: number;
  expiresAt: number;
  attempts: number;
}

/** Opaque one-time tokens of one kind: a step of a sign-in, or a mailed link. */
export class Tickets<Data> {
  readonly #tickets = new Map<string, Ticket<Data>>();

  constructor(
    private readonly lifetime: number,
    private readonly refusalMessage: string,
  ) {}

  issue(person: Person, data: Data): Ticket<Data> {
    const ticket = {
      token: randomToken(),
      person,
      data,
      epoch: person.epoch,
      expiresAt: Date.now() + this.lifetime,
      attempts: 0,
    };
    this.#tickets.set(ticket.token, ticket);
    return ticket;
  }

  find(token = ''): Ticket<Data> | undefined {
    const ticket = this.#tickets.get(token);
    const isGood =
      ticket &&
      Date.now() < ticket.expiresAt &&
      ticket.attempts < MAX_ATTEMPTS &&
      ticket.epoch === ticket.person.epoch;
    return isGood ? ticket : undefined;
  }

  read(token: string | undefined): Ticket<Data> {
    const ticket = this.find(token);
    if (!ticket) throw this.refusal();
    return ticket;
  }

  refusal(): Refusal {
    return invalidToken(this.refusalMessage);
  }

  spend({ token }: Ticket<Data>): void {
    this.#tickets.delete(token);
  }

  dropAllOf(person: Person): void {
    for (const ticket of this.#tickets.values()) if (ticket.person === person) this.spend(ticket);
  }
}
