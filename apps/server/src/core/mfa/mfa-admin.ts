import { notFound } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { SYSTEM, type Audit } from '../audit/audit.js';
import { recipientOf, type Recipient } from '../mail/jobs.js';
import type { Outbox } from '../mail/outbox.js';
import type { TenantOperator } from '../operators/operator.js';
import { parseEmail } from '../people/email.js';
import type { Identities } from '../people/identities.js';
import type { LockedPerson, People } from '../people/people.js';
import type { Person } from '../people/person.entity.js';
import type { SessionStore } from '../sessions/session-store.js';
import type { Tenancy } from '../tenancy/tenancy.js';
import type { CodeBudget } from './code-budget.js';
import type { Factor } from './factor.entity.js';
import type { Factors } from './factors.js';
import type { Graces } from './graces.js';
import type { RecoveryCodes } from './recovery-codes.js';
import type { StepUp } from './step-up.js';
import type { TrustedDevices } from './trusted-devices.js';

interface Parts extends Pick<Platform, 'db' | 'clock'> {
  tenancy: Tenancy;
  people: People;
  identities: Identities;
  factors: Factors;
  recoveryCodes: RecoveryCodes;
  trustedDevices: TrustedDevices;
  codeBudget: CodeBudget;
  graces: Graces;
  stepUp: StepUp;
  sessionStore: SessionStore;
  outbox: Outbox;
  audit: Audit;
}

/** Lets someone back in who has lost their factors, or missed the deadline. */
export class MfaAdmin {
  constructor(private readonly parts: Parts) {}

  async view(
    operator: TenantOperator,
    id: string,
  ): Promise<{ person: Person; factors: Factor[]; recoveryCodesLeft: number }> {
    const { identities, factors, recoveryCodes } = this.parts;
    const person = await identities.get(operator, id);
    return {
      person,
      factors: await factors.of(person),
      recoveryCodesLeft: await recoveryCodes.remaining(person),
    };
  }

  async resetIdentity(operator: TenantOperator, id: string): Promise<void> {
    const { identities } = this.parts;
    await identities.change(
      operator,
      await identities.getToChange(operator, id),
      { action: 'mfa.reset' },
      (person) => this.reset(person, recipientOf('direct', person, operator.tenant)),
    );
  }

  /** Only for whoever runs the server: a portal user's factors guard every Account that they are in. */
  async resetPortalUser(typedEmail: string): Promise<void> {
    const { db, tenancy, people, audit } = this.parts;
    const { directory } = await tenancy.portalEntrance();
    const user = await people.findByEmail(directory.id, parseEmail(typedEmail));
    if (!user) throw notFound('Portal user');

    const scope = { portalUserId: user.id };
    await db.transaction(async () => {
      await this.reset(await people.lock(user), {
        door: 'portal',
        directoryId: directory.id,
        email: user.email,
        environmentIds: [],
        scope,
      });
      await audit.record('mfa.reset', {
        scope,
        actor: SYSTEM,
        resource: { type: 'user', id: user.id },
        caller: null,
      });
    });
  }

  private async reset(person: LockedPerson, to: Recipient): Promise<void> {
    const {
      clock,
      people,
      factors,
      recoveryCodes,
      trustedDevices,
      codeBudget,
      graces,
      stepUp,
      outbox,
    } = this.parts;
    await factors.delete(person);
    await recoveryCodes.clear(person);
    await trustedDevices.forget(person);
    await stepUp.voidAll(person);
    await codeBudget.clear(person);
    await graces.restartFor(person);
    await this.parts.sessionStore.forgetMfa(person.id);
    await people.update(person, { mfaSince: null, mfaResetAt: clock.now() });
    await outbox.enqueue({ kind: 'mfa_reset', to });
  }
}
