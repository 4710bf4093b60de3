import { setTimeout as sleep } from 'node:timers/promises';
import { addSeconds, DAY, MINUTE } from '../../platform/clock.js';
import { CanopyError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { TenantOperator } from './operator.js';

const KEPT_SECONDS = DAY;
// After this, a claim with no answer is taken to be that of a node that died.
const CLAIM_SECONDS = 5 * MINUTE;
const WAIT_STEP_MS = 100;
const WAIT_STEPS = 150;

/** Gives a repeated request the first one's answer. Answers hold invite links, so they are sealed. */
export class Idempotency {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring' | 'clock'>) {}

  /** A key is private to one operator, Environment and `action`. */
  async once<Answer>(
    { actor, tenant }: TenantOperator,
    { action, key }: { action: string; key: string | undefined },
    work: () => Promise<Answer>,
  ): Promise<{ answer: Answer; replayed: boolean }> {
    if (key === undefined) return { answer: await work(), replayed: false };
    const { db, keyring } = this.parts;
    const keyHash = keyring.hash('idempotency', actor.id, tenant.environment.id, action, key);

    for (let step = 0; step < WAIT_STEPS; step++) {
      if (await this.claim(keyHash))
        return { answer: await this.answer(keyHash, work), replayed: false };
      const [row] = await db.query<{ sealedAnswer: Buffer | null }>(
        'SELECT sealed_answer FROM idempotent_answers WHERE key_hash = $1',
        [keyHash],
      );
      if (row?.sealedAnswer) {
        return {
          answer: JSON.parse(keyring.unseal(contextOf(keyHash), row.sealedAnswer)) as Answer,
          replayed: true,
        };
      }
      await sleep(WAIT_STEP_MS);
    }
    throw new CanopyError('request.conflict', {
      message: 'The first request with this Idempotency-Key is still running',
      retryAfterSeconds: 5,
    });
  }

  private async claim(keyHash: Buffer): Promise<boolean> {
    const now = this.parts.clock.now();
    const rows = await this.parts.db.query(
      `INSERT INTO idempotent_answers AS a (key_hash, expires_at) VALUES ($1, $2)
       ON CONFLICT (key_hash) DO UPDATE SET sealed_answer = NULL, expires_at = $2 WHERE a.expires_at <= $3
       RETURNING 1`,
      [keyHash, addSeconds(now, CLAIM_SECONDS), now],
    );
    return rows.length > 0;
  }

  private async answer<Answer>(keyHash: Buffer, work: () => Promise<Answer>): Promise<Answer> {
    const { db, keyring, clock } = this.parts;
    const answer = await work().catch(async (error: unknown) => {
      await db.query('DELETE FROM idempotent_answers WHERE key_hash = $1', [keyHash]);
      throw error;
    });
    await db.query(
      'UPDATE idempotent_answers SET sealed_answer = $2, expires_at = $3 WHERE key_hash = $1',
      [
        keyHash,
        keyring.seal(contextOf(keyHash), JSON.stringify(answer)),
        addSeconds(clock.now(), KEPT_SECONDS),
      ],
    );
    return answer;
  }
}

function contextOf(keyHash: Buffer): string {
  return `idempotent-answer:${keyHash.toString('hex')}`;
}
