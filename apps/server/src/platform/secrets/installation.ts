import { hkdfSync, randomBytes } from 'node:crypto';
import type { Settings } from '../config/settings.js';
import type { Database } from '../database/database.js';
import { newId } from '../ids.js';
import { OperatorError } from '../operator-error.js';
import { decrypt, encrypt } from './aead.js';
import { Keyring, KEYRING_BYTES } from './keyring.js';

const CONTEXT = 'keyring';

export interface Installation {
  id: string;
  keyring: Keyring;
}

interface Row {
  id: string;
  wrappedKeys: Buffer;
  isDemo: boolean;
}

function wrappingKey(secret: string, installationId: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, installationId, 'canopy keyring', 32));
}

/**
 * Unwraps the keyring, or makes it on the first start. The secret wraps the keys and does nothing
 * else, so a new secret only rewraps them.
 */
export function openInstallation(
  db: Database,
  { mode, secret, previousSecret }: Pick<Settings, 'mode' | 'secret' | 'previousSecret'>,
): Promise<Installation> {
  const store = async (id: string, keys: Buffer): Promise<Installation> => {
    await db.query(
      `INSERT INTO installation (id, wrapped_keys) VALUES ($1, $2)
       ON CONFLICT (id) DO UPDATE SET wrapped_keys = $2`,
      [id, encrypt(wrappingKey(secret, id), CONTEXT, keys)],
    );
    return { id, keyring: new Keyring(keys) };
  };

  return db.exclusively('installation', async () => {
    const [row] = await db.query<Row>('SELECT * FROM installation');
    if (!row) return store(newId(), randomBytes(KEYRING_BYTES));
    if (row.isDemo && mode === 'serve') {
      throw new OperatorError(
        'This database holds the demo, whose passwords are public. Point DATABASE_URL at an empty database.',
      );
    }

    const unwrap = (candidate: string): Buffer | null =>
      decrypt(wrappingKey(candidate, row.id), CONTEXT, row.wrappedKeys);
    const keys = unwrap(secret);
    if (keys) return { id: row.id, keyring: new Keyring(keys) };
    const previousKeys = previousSecret === undefined ? null : unwrap(previousSecret);
    if (previousKeys) return store(row.id, previousKeys);
    throw new OperatorError(
      'CANOPY_SECRET is not the secret that this database was set up with. Set it to that one; ' +
        'or, to change it, start once with the old one in CANOPY_PREVIOUS_SECRET.',
    );
  });
}
