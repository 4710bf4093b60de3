import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Keyring, KEYRING_BYTES } from '../../platform/secrets/keyring.js';
import { formatRefreshToken, isGenuine, parseRefreshToken } from './refresh-token.js';

const RUNS = { seed: 20_260_404, numRuns: 500 };

const keyring = new Keyring(Buffer.alloc(KEYRING_BYTES, 1));
const sessions = fc.record({
  id: fc.uuid({ version: 7 }),
  salt: fc.uint8Array({ minLength: 16, maxLength: 16 }).map((bytes) => Buffer.from(bytes)),
});
const generations = fc.nat(999_999_999);

function accepts(text, session, keys = keyring) {
  const token = parseRefreshToken(text);
  return token !== null && isGenuine(keys, session, token);
}

test('a refresh token gives back its session and generation, and needs no escaping in a cookie', () => {
  fc.assert(
    fc.property(sessions, generations, (session, generation) => {
      const text = formatRefreshToken(keyring, session, generation);
      expect(parseRefreshToken(text)).toMatchObject({ sessionId: session.id, generation });
      expect(accepts(text, session)).toBe(true);
      expect(encodeURIComponent(text)).toBe(text);
    }),
    RUNS,
  );
});

test('no token is accepted with a character changed, added or dropped', () => {
  const edits = fc.record({
    place: fc.nat(1000),
    dropped: fc.nat(1),
    added: fc.oneof(
      fc.constantFrom('', ...'019afAF-_.=\n'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(sessions, generations, edits, (session, generation, { place, dropped, added }) => {
      const text = formatRefreshToken(keyring, session, generation);
      const index = place % (text.length + 1);
      const edited = text.slice(0, index) + added + text.slice(index + dropped);
      expect(accepts(edited, session)).toBe(edited === text);
    }),
    RUNS,
  );
});

test("it takes both the keyring and the session's salt to make a token", () => {
  const otherKeyring = new Keyring(Buffer.alloc(KEYRING_BYTES, 2));
  fc.assert(
    fc.property(sessions, generations, (session, generation) => {
      const text = formatRefreshToken(keyring, session, generation);
      expect(accepts(text, session, otherKeyring)).toBe(false);
      expect(accepts(text, { ...session, salt: session.salt.map((byte) => byte ^ 1) })).toBe(false);
    }),
    RUNS,
  );
});

test('the parser passes on only what Postgres takes for a uuid and an integer', () => {
  const ids = fc.oneof(fc.uuid(), fc.stringMatching(/^[0-9a-f-]{36}$/));
  fc.assert(
    fc.property(ids, fc.stringMatching(/^-?\d{1,12}$/), (id, generation) => {
      const token = parseRefreshToken(`${id}.${generation}.${'A'.repeat(43)}`);
      fc.pre(token !== null);
      expect(token.sessionId.split('-').map(({ length }) => length)).toEqual([8, 4, 4, 4, 12]);
      expect(token.generation).toBeGreaterThanOrEqual(0);
      expect(token.generation).toBeLessThan(2 ** 31);
    }),
    RUNS,
  );
});
