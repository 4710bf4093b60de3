import type { Platform } from '../../platform/platform.js';
import { entranceScope, personActor, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import type { Outbox } from '../mail/outbox.js';
import { parseEmail } from '../people/email.js';
import type { People } from '../people/people.js';
import type { Origins } from '../tenancy/origins.js';
import type { Entrance } from '../tenancy/tenant.js';

const ACTIONS = {
  reset_password: 'auth.password_reset_requested',
  verify_email: 'auth.verification_requested',
} as const;

/**
 * Someone asks for a link by mail. The request does the same for every email: whether there is anything
 * to send is decided when the job leaves the outbox.
 */
export class LinkRequests {
  constructor(
    private readonly parts: Pick<Platform, 'db'> & {
      origins: Origins;
      people: People;
      outbox: Outbox;
      audit: Audit;
    },
  ) {}

  async request(
    kind: keyof typeof ACTIONS,
    entrance: Entrance,
    typedEmail: string,
    caller: Caller,
  ): Promise<void> {
    const { db, origins, people, outbox, audit } = this.parts;
    const { door, directory } = entrance;
    const address = { directoryId: directory.id, email: parseEmail(typedEmail) };
    origins.checkEntrance(entrance, caller);
    await outbox.chargeRecipient(kind, address);

    const person = await people.findByEmail(directory.id, address.email);
    const tenants =
      entrance.door === 'portal'
        ? []
        : entrance.tenants.filter((tenant) => origins.allows(door, tenant, caller.origin));
    const scope = entranceScope(entrance, person);
    await db.transaction(async () => {
      await outbox.enqueue({
        kind,
        to: {
          door,
          ...address,
          environmentIds: tenants.map(({ environment }) => environment.id),
          scope,
        },
      });
      const actor = person
        ? personActor(door, person)
        : { type: 'anonymous' as const, id: null, label: address.email };
      await audit.record(ACTIONS[kind], { scope, actor, caller });
    });
  }
}
