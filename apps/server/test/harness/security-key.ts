import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';
import { PUBLIC_URL } from './cluster.js';

const FLAGS = { present: 0x01, verified: 0x04, synced: 0x18, hasCredential: 0x40 };

const sha256 = (data) => createHash('sha256').update(data).digest();
const base64url = (bytes) => Buffer.from(bytes).toString('base64url');

/**
 * A WebAuthn authenticator and its browser, in software, with one ES256 credential.
 *
 * Traits, for the key or for one ceremony: `origin`, `crossOrigin`, `rpId`, `present`, `verified`
 * (it asked for a PIN), `synced`, `counter` (a fixed one; otherwise it rises) and `userHandle`.
 */
export class SecurityKey {
  #id = randomBytes(32);
  #pair = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  #uses = 0;

  constructor(traits = {}) {
    this.id = base64url(this.#id);
    this.traits = { origin: PUBLIC_URL, present: true, verified: true, ...traits };
  }

  /** `navigator.credentials.create`. `attestation` has a `fmt` and a `statement`. */
  create(options, { attestation = { fmt: 'none', statement: {} }, ...overrides } = {}) {
    this.traits.userHandle = options.user.id;
    const traits = { ...this.traits, rpId: options.rp.id, hasCredential: true, ...overrides };
    const authData = Buffer.concat([
      this.#authenticatorData(traits),
      Buffer.alloc(16),
      Buffer.from([0, this.#id.length]),
      this.#id,
      this.#coseKey(),
    ]);
    const attestationObject = new Map([
      ['fmt', attestation.fmt],
      ['attStmt', new Map(Object.entries(attestation.statement))],
      ['authData', authData],
    ]);
    return this.#credential({
      clientDataJSON: base64url(this.#clientData('webauthn.create', options, traits)),
      attestationObject: base64url(isoCBOR.encode(attestationObject)),
      transports: ['usb'],
    });
  }

  /** `navigator.credentials.get`. */
  get(options, overrides = {}) {
    const traits = { ...this.traits, rpId: options.rpId, ...overrides };
    const authData = this.#authenticatorData(traits);
    const clientData = this.#clientData('webauthn.get', options, traits);
    const signed = Buffer.concat([authData, sha256(clientData)]);
    return this.#credential({
      clientDataJSON: base64url(clientData),
      authenticatorData: base64url(authData),
      signature: base64url(sign('sha256', signed, this.#pair.privateKey)),
      userHandle: traits.userHandle,
    });
  }

  #credential(response) {
    return {
      id: this.id,
      rawId: this.id,
      type: 'public-key',
      clientExtensionResults: {},
      response,
    };
  }

  #clientData(type, { challenge }, { origin, crossOrigin = false }) {
    return Buffer.from(JSON.stringify({ type, challenge, origin, crossOrigin }));
  }

  #authenticatorData(traits) {
    const rest = Buffer.alloc(5);
    for (const [name, bits] of Object.entries(FLAGS)) if (traits[name]) rest[0] |= bits;
    rest.writeUInt32BE(traits.counter ?? ++this.#uses, 1);
    return Buffer.concat([sha256(traits.rpId), rest]);
  }

  #coseKey() {
    const { x, y } = this.#pair.publicKey.export({ format: 'jwk' });
    return isoCBOR.encode(
      new Map([
        [1, 2],
        [3, -7],
        [-1, 1],
        [-2, Buffer.from(x, 'base64url')],
        [-3, Buffer.from(y, 'base64url')],
      ]),
    );
  }
}
