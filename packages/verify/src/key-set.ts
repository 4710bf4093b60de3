import { importJWK, type CryptoKey, type JWK } from 'jose';
import { VerifyError } from './error.js';
import { ageOf, Download, type GetJson } from './remote.js';

const FRESH_MS = 5 * 60_000;
/** How long the last good keys serve while the server cannot be reached. */
const USABLE_MS = 24 * 60 * 60_000;
const MISS_COOLDOWN_MS = 10_000;
const FAILURE_COOLDOWN_MS = 2000;
/** For this long after a failure, the server is taken to be still away. */
const OUTAGE_MS = 60_000;
const TIMEOUT_MS = 5000;

/** The issuer's public keys. jose's own remote set stops verifying when a refetch fails; this one goes on. */
export class KeySet {
  #keys = new Map<string, CryptoKey>();
  #missedAt = -Infinity;
  readonly #download = new Download((signal) => this.#load(signal), TIMEOUT_MS);

  constructor(
    private readonly issuer: string,
    private readonly getJson: GetJson,
  ) {}

  /** True if the key can be relied on without asking the server. */
  vouchesFor(kid: string): boolean {
    return ageOf(this.#download.succeededAt) < FRESH_MS && this.#keys.has(kid);
  }

  async get(kid: string): Promise<CryptoKey> {
    const download = this.#download;
    const age = ageOf(download.succeededAt);
    const known = age < USABLE_MS && this.#keys.has(kid);
    const wanted = age >= FRESH_MS || (!known && ageOf(this.#missedAt) >= MISS_COOLDOWN_MS);
    const asks = wanted && ageOf(download.failedAt) >= FAILURE_COOLDOWN_MS;
    if (asks) {
      const done = download.run();
      // During an outage, only a token that nothing else can decide waits.
      if (!known || ageOf(download.failedAt) > OUTAGE_MS) await done;
    }

    const key = ageOf(download.succeededAt) < USABLE_MS ? this.#keys.get(kid) : undefined;
    if (key) return key;
    if (download.failing) {
      throw new VerifyError('KEYS_UNAVAILABLE', "The issuer's keys could not be fetched", {
        retryAfter: FAILURE_COOLDOWN_MS / 1000,
        cause: download.error,
      });
    }
    if (asks) this.#missedAt = Date.now();
    throw new VerifyError('TOKEN_INVALID', 'The token was not signed with a key of this issuer');
  }

  async #load(signal: AbortSignal): Promise<void> {
    const { status, json } = await this.getJson(`${this.issuer}/.well-known/jwks.json`, signal);
    const published = (json as { keys?: JWK[] } | null)?.keys;
    if (status !== 200 || !Array.isArray(published))
      throw new Error(`The key set's address answered ${status}, with no keys`);

    const keys = new Map<string, CryptoKey>();
    for (const { kid, kty, n, e, use = 'sig', alg = 'RS256' } of published) {
      if (kid === undefined || kty !== 'RSA' || use !== 'sig' || alg !== 'RS256') continue;
      keys.set(kid, await importJWK({ kty: 'RSA' as const, n, e }, alg));
    }
    if (keys.size === 0) throw new Error('The key set has no RS256 key');
    this.#keys = keys;
  }
}
