import { addSeconds } from '../../platform/clock.js';
import type { Platform } from '../../platform/platform.js';

/** What the OpenID provider keeps between two requests: authorization codes, and their grants. */
export class OAuthRecords {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring' | 'clock'>) {}

  async save(model: string, id: string, payload: object, lifetimeSeconds: number): Promise<void> {
    const { db, keyring, clock } = this.parts;
    const hash = this.hash(model, id);
    await db.query(
      'INSERT INTO oauth_records (id_hash, sealed_payload, spent, expires_at) VALUES ($1, $2, false, $3)',
      [
        hash,
        keyring.seal(contextOf(hash), JSON.stringify(payload)),
        addSeconds(clock.now(), lifetimeSeconds),
      ],
    );
  }

  /** Spent ones too, so that a second use is seen for what it is. */
  async find(model: string, id: string): Promise<object | undefined> {
    const { db, keyring, clock } = this.parts;
    const hash = this.hash(model, id);
    const [row] = await db.query<{ sealedPayload: Buffer }>(
      'SELECT sealed_payload FROM oauth_records WHERE id_hash = $1 AND expires_at > $2',
      [hash, clock.now()],
    );
    return row && (JSON.parse(keyring.unseal(contextOf(hash), row.sealedPayload)) as object);
  }

  /** False if it was spent already. A racing request waits here for the first one's transaction. */
  async spend(model: string, id: string): Promise<boolean> {
    const rows = await this.parts.db.query(
      'UPDATE oauth_records SET spent = true WHERE id_hash = $1 AND NOT spent RETURNING 1',
      [this.hash(model, id)],
    );
    return rows.length > 0;
  }

  private hash(model: string, id: string): Buffer {
    return this.parts.keyring.hash('oauth-record', model, id);
  }
}

function contextOf(hash: Buffer): string {
  return `oauth-record:${hash.toString('hex')}`;
}
