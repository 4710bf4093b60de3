import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { Keyring, KEYRING_BYTES } from './keyring.js';

const keyring = new Keyring(randomBytes(KEYRING_BYTES));
const another = new Keyring(randomBytes(KEYRING_BYTES));

test('a sealed value opens only with its keyring, in its place', () => {
  const sealed = keyring.seal('row 1', 'a private key');

  expect(keyring.unseal('row 1', sealed)).toBe('a private key');
  expect(sealed.includes('a private key')).toBe(false);
  expect(keyring.seal('row 1', 'a private key')).not.toEqual(sealed);
  expect(() => keyring.unseal('row 2', sealed)).toThrow('damaged');
  expect(() => another.unseal('row 1', sealed)).toThrow('damaged');
});

test('a sealed value with any byte changed, or cut at any length, is refused', () => {
  const sealed = keyring.seal('row 1', 'a private key');

  for (const at of sealed.keys()) {
    const changed = Buffer.from(sealed);
    changed[at] ^= 1;
    expect(() => keyring.unseal('row 1', changed)).toThrow('damaged');
    expect(() => keyring.unseal('row 1', sealed.subarray(0, at))).toThrow('damaged');
  }
});

test('a hash depends on the keyring, the purpose, and where its parts divide', () => {
  const hash = keyring.hash('code', 'ab', 'c');

  expect(keyring.hash('code', 'ab', 'c')).toEqual(hash);
  expect(another.hash('code', 'ab', 'c')).not.toEqual(hash);
  expect(keyring.hash('link', 'ab', 'c')).not.toEqual(hash);
  expect(keyring.hash('code', 'a', 'bc')).not.toEqual(hash);
});
