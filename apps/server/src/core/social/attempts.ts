import { addSeconds, MINUTE } from '../../platform/clock.js';
import { CanopyError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { IdentityDoor } from '../door.js';
import type { Handshake } from './provider-client.js';

export const ATTEMPT_SECONDS = 15 * MINUTE;

/** Where a social sign-in is to end. */
export interface Destination {
  redirectTo?: string;
  /** The client's PKCE challenge, which binds the one-time code. */
  codeChallenge?: string;
}

/** A sign-in that has left for a provider. */
export interface Attempt extends Destination, Handshake {
  door: IdentityDoor;
  environmentId: string;
  providerId: string;
  providerVersion: number;
}

/** All that a callback must bring. The secret is in a cookie, so it ties the state to one browser. */
export interface AttemptKey {
  applicationId: string;
  providerName: string;
  state: string;
  browserSecret: string;
}

export class SocialAttempts {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring' | 'clock'>) {}

  async save(key: AttemptKey, attempt: Attempt): Promise<void> {
    const { db, keyring, clock } = this.parts;
    const hash = this.hash(key);
    await db.query(
      'INSERT INTO social_attempts (state_hash, sealed_attempt, expires_at) VALUES ($1, $2, $3)',
      [
        hash,
        keyring.seal(contextOf(hash), JSON.stringify(attempt)),
        addSeconds(clock.now(), ATTEMPT_SECONDS),
      ],
    );
  }

  /** Each attempt gets one callback. */
  async spend(key: AttemptKey): Promise<Attempt> {
    const { db, keyring, clock } = this.parts;
    const hash = this.hash(key);
    const [row] = await db.query<{ sealedAttempt: Buffer }>(
      'DELETE FROM social_attempts WHERE state_hash = $1 AND expires_at > $2 RETURNING sealed_attempt',
      [hash, clock.now()],
    );
    if (!row) throw new CanopyError('social.invalid_state');
    return JSON.parse(keyring.unseal(contextOf(hash), row.sealedAttempt)) as Attempt;
  }

  private hash({ applicationId, providerName, state, browserSecret }: AttemptKey): Buffer {
    return this.parts.keyring.hash(
      'social-state',
      applicationId,
      providerName,
      state,
      browserSecret,
    );
  }
}

function contextOf(hash: Buffer): string {
  return `social-attempt:${hash.toString('hex')}`;
}
