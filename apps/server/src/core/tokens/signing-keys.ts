import {
  calculateJwkThumbprint,
  errors,
  exportJWK,
  exportPKCS8,
  generateKeyPair,
  importJWK,
  importPKCS8,
  type CryptoKey,
} from 'jose';
import { LRUCache } from 'lru-cache';
import type { Platform } from '../../platform/platform.js';
import type { Issuer } from './issuers.js';
import { SigningKeyRow, type PublicJwk } from './signing-key.entity.js';

export const ALGORITHM = 'RS256';

// How soon a node sees a change to the stored keys.
const CACHE_MS = 5000;

const CACHED_ISSUERS = 5000;

export interface SigningKey {
  kid: string;
  publicJwk: PublicJwk;
  publicKey: CryptoKey;
  privateKey: CryptoKey;
}

/** Each issuer's RSA keys. The private halves are stored sealed. */
export class SigningKeys {
  private readonly cache = new LRUCache<Issuer, { keys: SigningKey[]; staleAt: number }>({
    max: CACHED_ISSUERS,
  });

  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring' | 'clock'>) {}

  /** Newest first. */
  async all(issuer: Issuer): Promise<SigningKey[]> {
    const now = this.parts.clock.now().getTime();
    const cached = this.cache.get(issuer);
    if (cached && now < cached.staleAt) return cached.keys;

    const rows = await this.parts.db.manager.find(SigningKeyRow, {
      where: { issuer },
      order: { createdAt: 'DESC' },
    });
    const keys = await Promise.all(
      rows.map(async (row) => cached?.keys.find(({ kid }) => kid === row.kid) ?? this.open(row)),
    );
    // Not when there are none: another node may be making the first, and a token can name any issuer.
    if (keys.length > 0) this.cache.set(issuer, { keys, staleAt: now + CACHE_MS });
    return keys;
  }

  /** Never empty. An Application's first key is made when it is first needed, as most never need one. */
  async published(issuer: Issuer): Promise<SigningKey[]> {
    const keys = await this.all(issuer);
    if (keys.length > 0) return keys;
    await this.ensure(issuer);
    return this.all(issuer);
  }

  async publicKey(issuer: Issuer, kid: string | undefined): Promise<CryptoKey> {
    const key = (await this.all(issuer)).find((candidate) => candidate.kid === kid);
    if (!key) throw new errors.JWKSNoMatchingKey();
    return key.publicKey;
  }

  async drop(issuer: Issuer): Promise<void> {
    await this.parts.db.manager.delete(SigningKeyRow, { issuer });
  }

  async current(issuer: Issuer): Promise<SigningKey> {
    const [key] = await this.published(issuer);
    if (!key) throw new Error(`The issuer ${issuer} has no signing key`);
    return key;
  }

  /** Makes the issuer's first key. Nodes that start together end up with the same one. */
  async ensure(issuer: Issuer): Promise<void> {
    const { db } = this.parts;
    await db.exclusively(`signing-keys:${issuer}`, async () => {
      if (await db.manager.existsBy(SigningKeyRow, { issuer })) return;
      await db.manager.insert(SigningKeyRow, await this.generate(issuer));
    });
  }

  private async generate(issuer: Issuer): Promise<SigningKeyRow> {
    const pair = await generateKeyPair(ALGORITHM, { modulusLength: 2048, extractable: true });
    const { n = '', e = '' } = await exportJWK(pair.publicKey);
    const kid = await calculateJwkThumbprint({ kty: 'RSA', n, e });
    return {
      kid,
      issuer,
      publicJwk: { kty: 'RSA', use: 'sig', alg: ALGORITHM, kid, n, e },
      sealedPrivateKey: this.parts.keyring.seal(
        `signing-key:${kid}`,
        await exportPKCS8(pair.privateKey),
      ),
      createdAt: this.parts.clock.now(),
    };
  }

  private async open({ kid, publicJwk, sealedPrivateKey }: SigningKeyRow): Promise<SigningKey> {
    const pem = this.parts.keyring.unseal(`signing-key:${kid}`, sealedPrivateKey);
    return {
      kid,
      publicJwk,
      publicKey: await importJWK(publicJwk, ALGORITHM),
      // oidc-provider takes its keys as JWKs.
      privateKey: await importPKCS8(pem, ALGORITHM, { extractable: true }),
    };
  }
}
