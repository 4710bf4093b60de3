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

interface KeyPair {
  kid: string;
  publicJwk: PublicJwk;
  publicKey: CryptoKey;
  privateKey: CryptoKey;
}

export type SigningKey = KeyPair & Pick<SigningKeyRow, 'signsFrom' | 'retiresAt'>;

/** Each issuer's RSA keys. The private halves are stored sealed. */
export class SigningKeys {
  private readonly cache = new LRUCache<Issuer, { keys: SigningKey[]; staleAt: number }>({
    max: CACHED_ISSUERS,
  });
  /** So that a burst of first requests pays for one key. */
  private readonly making = new Map<Issuer, Promise<SigningKeyRow>>();

  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring' | 'clock'>) {}

  /** Retired ones too. The one that signs now comes first. */
  async all(issuer: Issuer): Promise<SigningKey[]> {
    const keys = await this.stored(issuer);
    const now = this.parts.clock.now();
    const signer = keys.find(({ signsFrom }) => !signsFrom || signsFrom <= now) ?? keys.at(-1);
    return signer ? [signer, ...keys.filter((key) => key !== signer)] : [];
  }

  /**
   * The one that signs now, then those that soon will or lately did. Never empty: an Application's
   * first key is made when it is first needed, as most never need one.
   */
  async published(issuer: Issuer): Promise<SigningKey[]> {
    const keys = await this.unretired(issuer);
    if (keys.length > 0) return keys;
    await this.ensure(issuer);
    return this.unretired(issuer);
  }

  async publicKey(issuer: Issuer, kid: string | undefined): Promise<CryptoKey> {
    return publicKeyIn(await this.unretired(issuer), kid);
  }

  /** For an ID token that comes back as a hint, which can outlive its key. */
  async hintKey(kid: string | undefined): Promise<CryptoKey> {
    return publicKeyIn(await this.all('identity'), kid);
  }

  async drop(issuer: Issuer): Promise<void> {
    await this.changing(issuer, () => this.parts.db.manager.delete(SigningKeyRow, { issuer }));
  }

  async current(issuer: Issuer): Promise<SigningKey> {
    const [key] = await this.published(issuer);
    if (!key) throw new Error(`The issuer ${issuer} has no signing key`);
    return key;
  }

  /** Makes the issuer's first key. Nodes that start together end up with the same one. */
  async ensure(issuer: Issuer): Promise<void> {
    const { db } = this.parts;
    const hasKey = (): Promise<boolean> => db.manager.existsBy(SigningKeyRow, { issuer });
    if (await hasKey()) return;

    // Before the transaction: on a busy machine this can outlast the silence that a connection is allowed.
    const making =
      this.making.get(issuer) ?? this.generate(issuer).finally(() => this.making.delete(issuer));
    this.making.set(issuer, making);
    const key = await making;
    await this.changing(issuer, async () => {
      if (!(await hasKey())) await db.manager.insert(SigningKeyRow, key);
    });
  }

  /** A transaction in which nothing else changes the issuer's keys. */
  changing<T>(issuer: Issuer, work: () => Promise<T>): Promise<T> {
    return this.parts.db.exclusively(`signing-keys:${issuer}`, work);
  }

  /** A new key, not yet stored. */
  async generate(issuer: Issuer): Promise<SigningKeyRow> {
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
      signsFrom: null,
      retiresAt: null,
      createdAt: this.parts.clock.now(),
    };
  }

  private async unretired(issuer: Issuer): Promise<SigningKey[]> {
    const keys = await this.all(issuer);
    const now = this.parts.clock.now();
    return keys.filter(({ retiresAt }) => !retiresAt || now < retiresAt);
  }

  /** The last to sign comes first. */
  private async stored(issuer: Issuer): Promise<SigningKey[]> {
    const now = this.parts.clock.now().getTime();
    const cached = this.cache.get(issuer);
    if (cached && now < cached.staleAt) return cached.keys;

    const rows = await this.parts.db.manager.find(SigningKeyRow, {
      where: { issuer },
      order: { signsFrom: { direction: 'DESC', nulls: 'LAST' } },
    });
    const keys = await Promise.all(
      rows.map(async (row) => ({
        ...(cached?.keys.find(({ kid }) => kid === row.kid) ?? (await this.open(row))),
        signsFrom: row.signsFrom,
        retiresAt: row.retiresAt,
      })),
    );
    // Not when there are none: another node may be making the first, and a token can name any issuer.
    if (keys.length > 0) this.cache.set(issuer, { keys, staleAt: now + CACHE_MS });
    return keys;
  }

  private async open({ kid, publicJwk, sealedPrivateKey }: SigningKeyRow): Promise<KeyPair> {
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

function publicKeyIn(keys: SigningKey[], kid: string | undefined): CryptoKey {
  const key = keys.find((candidate) => candidate.kid === kid);
  if (!key) throw new errors.JWKSNoMatchingKey();
  return key.publicKey;
}
