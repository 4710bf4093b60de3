import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { decrypt, encrypt } from './aead.js';

export const KEYRING_BYTES = 64;

/** The installation's two random keys: one for keyed hashes and one for encryption. */
export class Keyring {
  readonly #hashKey: Buffer;
  readonly #sealKey: Buffer;

  constructor(keys: Buffer) {
    this.#hashKey = keys.subarray(0, 32);
    this.#sealKey = keys.subarray(32, KEYRING_BYTES);
  }

  /** HMAC-SHA-256, for what is only ever compared. A hash made for one purpose fits no other. */
  hash(purpose: string, ...parts: string[]): Buffer {
    return createHmac('sha256', this.#hashKey)
      .update(JSON.stringify([purpose, ...parts]))
      .digest();
  }

  /** For what must be read again. `context` names the row, so a sealed value cannot be moved. */
  seal(context: string, plaintext: string): Buffer {
    return encrypt(this.#sealKey, context, Buffer.from(plaintext));
  }

  unseal(context: string, sealed: Buffer): string {
    const plaintext = decrypt(this.#sealKey, context, sealed);
    if (!plaintext) throw new Error(`The stored value of ${context} is damaged`);
    return plaintext.toString();
  }
}

/** 256 random bits, safe in a URL and a cookie. */
export function randomToken(): string {
  return randomBytes(32).toString('base64url');
}

export function sameBytes(a: Buffer, b: Buffer): boolean {
  return a.length === b.length && timingSafeEqual(a, b);
}
