import { notFound } from '../../platform/errors.js';
import { isUuid } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import { principalEntry, type Audit } from '../audit/audit.js';
import { given } from '../changes.js';
import { recipientOf } from '../mail/jobs.js';
import type { Outbox } from '../mail/outbox.js';
import type { LockedPerson, People } from '../people/people.js';
import { reaches, type LivePrincipal, type Principal } from '../sessions/authenticator.js';
import type { SessionStore } from '../sessions/session-store.js';
import type { Factors } from './factors.js';
import type { RecoveryCodes } from './recovery-codes.js';
import type { StepUp } from './step-up.js';
import type { TrustedDevice } from './trusted-device.entity.js';
import type { TrustedDevices } from './trusted-devices.js';

interface Parts extends Pick<Platform, 'db'> {
  people: People;
  factors: Factors;
  recoveryCodes: RecoveryCodes;
  trustedDevices: TrustedDevices;
  stepUp: StepUp;
  sessionStore: SessionStore;
  outbox: Outbox;
  audit: Audit;
}

/** What signed-in people take away from, or renew among, their own factors. */
export class OwnFactors {
  constructor(private readonly parts: Parts) {}

  /** Devices lose their trust, which the lost factor may have given. The last factor takes the recovery codes along. */
  remove(principal: LivePrincipal, stepUpToken: string | undefined, id: string): Promise<void> {
    const { factors, recoveryCodes, trustedDevices, stepUp, sessionStore, outbox, audit } =
      this.parts;
    return this.steppedUp(principal, stepUpToken, async (person) => {
      const existing = await factors.of(person);
      const factor = existing.find((candidate) => candidate.id === id);
      if (!factor) throw notFound('Factor');

      await factors.delete(person, id);
      await trustedDevices.forget(person);
      const wasLast = existing.length === 1;
      // Another session's step-up may rest on this very factor.
      await stepUp.voidAll(person, wasLast ? undefined : principal.sessionId);
      if (wasLast) {
        await recoveryCodes.clear(person);
        // It has just proved that factor, so it can add the next one without missing a deadline.
        if (principal.session.mfa === 'none')
          await sessionStore.markMfa(principal.sessionId, 'enrolled');
      }
      await outbox.enqueue({
        kind: 'factor_removed',
        to: recipientOf(principal.door, person, principal.tenant),
      });
      await audit.record('mfa.factor_removed', {
        ...principalEntry(principal),
        metadata: { factor_id: id, type: factor.type },
      });
    });
  }

  renewRecoveryCodes(
    principal: LivePrincipal,
    stepUpToken: string | undefined,
  ): Promise<{ codes: string[]; generation: number }> {
    const { recoveryCodes, audit } = this.parts;
    return this.steppedUp(principal, stepUpToken, async (person) => {
      const codes = await recoveryCodes.renew(person);
      await audit.record('mfa.recovery_codes_renewed', principalEntry(principal));
      return { codes, generation: person.recoveryCodesGeneration };
    });
  }

  async devices(principal: Principal): Promise<TrustedDevice[]> {
    return (await this.parts.trustedDevices.list(principal.person)).filter((device) =>
      reaches(principal, device),
    );
  }

  /** One device, or with no id all. It only makes signing in stricter, so it takes no step-up. */
  forgetDevices(principal: LivePrincipal, id?: string): Promise<void> {
    const { db, trustedDevices, audit } = this.parts;
    return db.transaction(async () => {
      const { environment } = principal.tenant;
      const which = given({
        id,
        environmentId: environment.isDefault ? undefined : environment.id,
      });
      const count =
        id === undefined || isUuid(id) ? await trustedDevices.forget(principal.person, which) : 0;
      if (count === 0 && id !== undefined) throw notFound('Trusted device');
      if (count > 0)
        await audit.record('mfa.devices_forgotten', {
          ...principalEntry(principal),
          metadata: { count },
        });
    });
  }

  private steppedUp<T>(
    principal: LivePrincipal,
    token: string | undefined,
    work: (person: LockedPerson) => Promise<T>,
  ): Promise<T> {
    const { db, people, stepUp } = this.parts;
    return db.transaction(async () => {
      const person = await people.lock(principal.person);
      await stepUp.demand(principal, token);
      return work(person);
    });
  }
}
