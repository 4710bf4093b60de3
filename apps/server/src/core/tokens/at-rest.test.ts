import { createPrivateKey, createPublicKey } from 'node:crypto';
import {
  login,
  PRE_AUTH_COOKIE,
  refresh,
  REFRESH_COOKIE,
  sidOf,
  withKey,
} from '../../../test/harness/direct-api.js';
import { dump, expectAbsent } from '../../../test/harness/dump.js';
import { alex, expect, sam, test } from '../../../test/harness/index.js';

test('private keys are stored sealed, each for its own row', async ({ canopy }) => {
  const { keyring } = canopy.core;
  const stored = await dump(canopy);
  const rows = await canopy.db.query('SELECT * FROM signing_keys');
  // Keys are slow to make, so those of earlier tests' Applications are still there.
  expect(rows.map(({ issuer }) => issuer)).toEqual(expect.arrayContaining(['identity', 'portal']));

  for (const { kid, publicJwk, sealedPrivateKey } of rows) {
    const pem = keyring.unseal(`signing-key:${kid}`, sealedPrivateKey);
    expect(createPublicKey(pem).export({ format: 'jwk' }).n).toBe(publicJwk.n);

    expectAbsent(stored, Buffer.from('PRIVATE KEY'));
    expectAbsent(
      stored,
      Buffer.from(createPrivateKey(pem).export({ format: 'jwk' }).d, 'base64url'),
    );
    expect(() => keyring.unseal('signing-key:another', sealedPrivateKey)).toThrow(/damaged/);
  }
});

test('no password, token or retry key is in the database, the audit log included', async ({
  canopy,
}) => {
  const retryKey = 'a-key-that-must-stay-secret';
  const wrongPassword = 'correct horse battery stapel';
  await login(canopy, { ...alex, password: wrongPassword });
  const preAuth = (await login(canopy, sam)).setCookies[PRE_AUTH_COOKIE].value;
  const browser = await canopy.signIn(alex);
  await refresh(browser.clone(), withKey(retryKey));
  await refresh(browser, withKey(retryKey));

  const stored = await dump(canopy);

  expect(stored).toContain(sidOf(browser));
  const tokens = [preAuth, browser.jar[REFRESH_COOKIE], browser.defaults.token];
  const secretParts = tokens.map((token) => token.split('.').at(-1));
  for (const text of [alex.password, wrongPassword, retryKey, ...secretParts]) {
    expectAbsent(stored, Buffer.from(text));
  }
  for (const part of secretParts) expectAbsent(stored, Buffer.from(part, 'base64url'));
});
