import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { certificateWithRevocationList } from '../../../test/harness/certificate.js';
import { INVALID_TOKEN, OK } from '../../../test/harness/direct-api.js';
import { alex, describe, expect } from '../../../test/harness/index.js';
import {
  challenged,
  DIRECT_DOOR,
  DOORS,
  INVALID_RESPONSE,
  offered,
  PORTAL_DOOR,
  SIGNED_IN,
  signedIn,
  statusesOf,
  test,
  UNAVAILABLE,
  withKey,
  withTotp,
} from '../../../test/harness/mfa.js';
import { SecurityKey } from '../../../test/harness/security-key.js';
import { Visitor } from '../../../test/harness/visitor.js';

const NEIGHBOUR = 'https://shop.example.com';
const WRONG_CEREMONIES = [
  { origin: NEIGHBOUR },
  { crossOrigin: true },
  { rpId: 'example.com' },
  { present: false },
];

const answerWith = async (visitor, key, traits) =>
  (await challenged(visitor)).answerWithKey(key, traits);

describe.for(DOORS)('at the $name door', (door) => {
  test.for([
    ['with no PIN', { verified: false }],
    ['whose counter stays 0', { counter: 0 }],
  ])(
    'an authenticator %s enrols, and works as a second factor again and again',
    async ([, traits], { canopy }) => {
      const { visitor, key } = await withKey(canopy, door, traits);

      expect(await answerWith(visitor, key)).toMatchObject(SIGNED_IN);
      expect(await answerWith(visitor, key)).toMatchObject(SIGNED_IN);
    },
  );

  test('a key does not enrol from the wrong origin, a frame, the wrong relying party or challenge, or untouched', async ({
    canopy,
  }) => {
    await canopy.allowOrigins('storefront', [NEIGHBOUR]);
    const visitor = await signedIn(canopy, door);
    const key = new SecurityKey();
    const { options, finish } = await visitor.startKey();

    for (const traits of WRONG_CEREMONIES)
      expect(await finish(key.create(options, traits)), JSON.stringify(traits)).toMatchObject(
        INVALID_RESPONSE,
      );
    expect(await finish(key.create((await visitor.startKey()).options))).toMatchObject(
      INVALID_RESPONSE,
    );

    expect(await finish(key.create(options))).toMatchObject(INVALID_TOKEN);
    expect(await visitor.factors()).toEqual([]);
  });

  test('a key does not answer from the wrong origin, a frame, the wrong relying party or user, or untouched', async ({
    canopy,
  }) => {
    await canopy.allowOrigins('storefront', [NEIGHBOUR]);
    const { visitor, key } = await withKey(canopy, door);
    const other = await challenged(visitor);

    for (const traits of [...WRONG_CEREMONIES, { userHandle: 'c29tZW9uZQ' }])
      expect(await other.answerWithKey(key, traits), JSON.stringify(traits)).toMatchObject(
        INVALID_RESPONSE,
      );

    expect(await other.answer('webauthn/options')).toMatchObject(INVALID_TOKEN);
    expect(await answerWith(visitor, key)).toMatchObject(SIGNED_IN);
  });

  test('a signature answers only the latest options of its own challenge', async ({ canopy }) => {
    const { visitor, key } = await withKey(canopy, door, { counter: 0 });
    const [first, second] = [await challenged(visitor), await challenged(visitor)];
    const { data: stale } = await first.answer('webauthn/options');
    const { data: options } = await first.answer('webauthn/options');
    expect(options).toMatchObject({ rpId: 'localhost', allowCredentials: [{ id: key.id }] });
    const response = key.get(options);

    expect(await first.answer('webauthn/verify', { response: key.get(stale) })).toMatchObject(
      INVALID_RESPONSE,
    );
    expect(await first.answer('webauthn/verify', { response })).toMatchObject(SIGNED_IN);
    expect(await second.answer('webauthn/verify', { response })).toMatchObject(INVALID_RESPONSE);
    await second.answer('webauthn/options');
    expect(await second.answer('webauthn/verify', { response })).toMatchObject(INVALID_RESPONSE);
  });
});

test("neither another person's key nor another key with the same id answers", async ({
  canopy,
}) => {
  const { visitor, key } = await withKey(canopy, DIRECT_DOOR);
  const { key: ofAlex } = await (
    await new Visitor(canopy, DIRECT_DOOR, alex).signIn('storefront')
  ).enrolKey();
  const lookalike = Object.assign(new SecurityKey({ counter: 99 }), { id: key.id });

  expect(await answerWith(visitor, ofAlex, { userHandle: undefined })).toMatchObject(
    INVALID_RESPONSE,
  );
  expect(await answerWith(visitor, lookalike)).toMatchObject(INVALID_RESPONSE);
});

test('a counter that does not rise is taken for a cloned key, in a race too', async ({
  canopy,
}) => {
  const { visitor, key } = await withKey(canopy, DIRECT_DOOR, { counter: 5 });
  const others = [await challenged(visitor), await challenged(visitor), await challenged(visitor)];

  for (const counter of [5, 4, 0])
    expect(await others[0].answerWithKey(key, { counter })).toMatchObject(INVALID_RESPONSE);
  const answers = await Promise.all(
    others.map((other) => other.answerWithKey(key, { counter: 2 ** 32 - 1 })),
  );

  expect(statusesOf(answers)).toEqual([200, 401, 401]);
});

test('a key is offered only under the relying party that it was enrolled for', async ({
  canopy,
}) => {
  const origin = 'https://payroll.example.com';
  await canopy.allowOrigins('payroll', [origin]);
  await canopy.configure('payroll', { webauthnRpId: 'example.com' });
  await canopy.configure('back-office', { mfaRequired: true });
  const { visitor, key } = await withKey(canopy, DIRECT_DOOR, { origin });

  expect(await answerWith(visitor, key, { rpId: 'example.com' })).toMatchObject(SIGNED_IN);
  expect(offered(await visitor.login('back-office'))).toEqual(['recovery_code']);
  expect(await visitor.answer('webauthn/options')).toMatchObject(UNAVAILABLE);

  const atPortal = await (await signedIn(canopy, PORTAL_DOOR)).startKey();
  expect(atPortal.options.rp.id).toBe('localhost');
  expect(await atPortal.finish(new SecurityKey({ origin }).create(atPortal.options))).toMatchObject(
    INVALID_RESPONSE,
  );
});

test('an attestation with certificates is accepted, and nothing that they name is fetched', async ({
  canopy,
}) => {
  const fetched = [];
  const listServer = createServer((request, response) => {
    fetched.push(request.url);
    response.end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => listServer.close());
  await once(listServer, 'listening');
  const certificate = certificateWithRevocationList(
    `http://127.0.0.1:${listServer.address().port}/list.crl`,
  );
  const statement = { alg: -7, sig: Buffer.alloc(70), x5c: [certificate, certificate] };
  const { visitor, app } = await withTotp(canopy, DIRECT_DOOR);
  const proof = await visitor.stepUp(app.nextCode());

  for (const fmt of ['packed', 'android-key', 'apple', 'tpm', 'fido-u2f']) {
    const key = new SecurityKey();
    const { options, finish } = await visitor.startKey(proof);
    expect(
      await finish(key.create(options, { attestation: { fmt, statement } })),
      fmt,
    ).toMatchObject(OK);
    expect(await answerWith(visitor, key), fmt).toMatchObject(SIGNED_IN);
  }

  expect(fetched).toEqual([]);
});
