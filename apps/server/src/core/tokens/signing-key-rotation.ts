import { IsNull, LessThanOrEqual, MoreThan } from 'typeorm';
import { addSeconds, DAY, HOUR, MINUTE } from '../../platform/clock.js';
import type { Platform } from '../../platform/platform.js';
import { SYSTEM, type Audit, type AuditScope } from '../audit/audit.js';
import { appIssuer, ISSUERS, type Issuer } from './issuers.js';
import { SigningKeyRow } from './signing-key.entity.js';
import type { SigningKeys } from './signing-keys.js';

// A node's cache (5 s), an HTTP cache (5 min) and a verifier's (5 min) add up. The rest is for clocks that differ.
const PUBLISH_SECONDS = 15 * MINUTE;

// The longest that an access token can live, and an hour for clocks that differ.
const RETIRE_SECONDS = DAY + HOUR;

export type Rotation = { issuer: Issuer; kid: string } & (
  { kind: 'started' | 'under-way'; signsFrom: Date; oldRetiresAt: Date } | { kind: 'replaced' }
);

interface Target {
  issuer: Issuer;
  scope: AuditScope;
}

interface Parts extends Pick<Platform, 'db' | 'clock'> {
  signingKeys: SigningKeys;
  audit: Audit;
}

/** Stores with each key when it signs and when it retires. The nodes do the rest, by their clocks. */
export class SigningKeyRotation {
  constructor(private readonly parts: Parts) {}

  /** One issuer at a time, each in its own transaction, so a run that is cut short can be repeated. */
  async *rotate({ emergency = false } = {}): AsyncGenerator<Rotation> {
    for (const target of await this.targets()) {
      const rotation = await (emergency ? this.replace(target) : this.schedule(target));
      if (rotation) yield rotation;
    }
  }

  private async targets(): Promise<Target[]> {
    const applications = await this.parts.db.query<{ id: string; accountId: string }>(
      `SELECT id, account_id FROM applications
       WHERE 'app:' || id IN (SELECT issuer FROM signing_keys) ORDER BY id`,
    );
    return [
      // No Account owns these, so their events are in no Account's log.
      ...ISSUERS.map((issuer) => ({ issuer, scope: { portalUserId: null } })),
      ...applications.map(({ id, accountId }) => ({
        issuer: appIssuer(id),
        scope: { accountId, applicationId: id },
      })),
    ];
  }

  private async schedule(target: Target): Promise<Rotation | null> {
    const { db, clock } = this.parts;
    const { issuer } = target;
    const rotation = await this.underWay(issuer);
    if (rotation) return rotation;

    return this.withNewKey(issuer, async (key) => {
      const rival = await this.underWay(issuer);
      if (rival) return rival;

      const now = clock.now();
      const signsFrom = addSeconds(now, PUBLISH_SECONDS);
      const retiresAt = addSeconds(signsFrom, RETIRE_SECONDS);
      // Only this issuer signs ID tokens, which come back as hints long after they expire.
      if (issuer !== 'identity')
        await db.manager.delete(SigningKeyRow, { issuer, retiresAt: LessThanOrEqual(now) });
      await db.manager.update(SigningKeyRow, { issuer, retiresAt: IsNull() }, { retiresAt });
      key.signsFrom = signsFrom;
      await db.manager.insert(SigningKeyRow, key);
      await this.record('signing_key.rotated', target, key, {
        signs_from: signsFrom,
        old_key_retires_at: retiresAt,
      });
      return { kind: 'started', issuer, kid: key.kid, signsFrom, oldRetiresAt: retiresAt };
    });
  }

  private replace(target: Target): Promise<Rotation | null> {
    const { db } = this.parts;
    const { issuer } = target;
    return this.withNewKey(issuer, async (key) => {
      const { affected } = await db.manager.delete(SigningKeyRow, { issuer });
      await db.manager.insert(SigningKeyRow, key);
      await this.record('signing_key.replaced', target, key, { keys_dropped: affected });
      return { kind: 'replaced', issuer, kid: key.kid };
    });
  }

  private async underWay(issuer: Issuer): Promise<Rotation | null> {
    const { db, clock } = this.parts;
    const key = await db.manager.findOneBy(SigningKeyRow, {
      issuer,
      signsFrom: MoreThan(clock.now()),
    });
    if (!key?.signsFrom) return null;
    const { kid, signsFrom } = key;
    const oldRetiresAt = addSeconds(signsFrom, RETIRE_SECONDS);
    return { kind: 'under-way', issuer, kid, signsFrom, oldRetiresAt };
  }

  /** Null if the issuer's Application has been deleted meanwhile. */
  private async withNewKey(
    issuer: Issuer,
    work: (key: SigningKeyRow) => Promise<Rotation>,
  ): Promise<Rotation | null> {
    const { db, signingKeys } = this.parts;
    const key = await signingKeys.generate(issuer);
    return signingKeys.changing(issuer, async () =>
      (await db.manager.existsBy(SigningKeyRow, { issuer })) ? work(key) : null,
    );
  }

  private record(
    action: 'signing_key.rotated' | 'signing_key.replaced',
    { issuer, scope }: Target,
    { kid }: SigningKeyRow,
    metadata: object,
  ): Promise<void> {
    return this.parts.audit.record(action, {
      scope,
      actor: SYSTEM,
      resource: { type: 'signing_key', id: kid },
      metadata: { issuer, ...metadata },
      caller: null,
    });
  }
}
