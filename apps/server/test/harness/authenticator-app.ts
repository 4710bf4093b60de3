import { createHmac } from 'node:crypto';

const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

export const stepAt = (time) => Math.floor(time.getTime() / 30_000);

/** RFC 6238 written out, so that the product's library is not checked against itself. */
export function totpCode(secret, step) {
  const bits = secret.replace(/./g, (char) => BASE32.indexOf(char).toString(2).padStart(5, '0'));
  const key = Buffer.from(bits.match(/.{8}/g).map((byte) => parseInt(byte, 2)));
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(step));
  const mac = createHmac('sha1', key).update(counter).digest();
  return String((mac.readUInt32BE(mac[19] & 0xf) & 0x7fffffff) % 1_000_000).padStart(6, '0');
}

/** A phone's authenticator app, on the test's clock. */
export class AuthenticatorApp {
  constructor(secret, clock) {
    Object.assign(this, { secret, clock });
  }

  code(stepsAhead = 0) {
    return totpCode(this.secret, stepAt(this.clock.now()) + stepsAhead);
  }

  /** Moves the clock on by one step, to a code that is not spent. */
  nextCode() {
    this.clock.advance({ seconds: 30 });
    return this.code();
  }

  wrongCode() {
    const right = [-1, 0, 1].map((steps) => this.code(steps));
    return ['111111', '222222', '333333', '444444'].find((code) => !right.includes(code));
  }
}
