import { INVALID_TOKEN, OK } from '../../../test/harness/direct-api.js';
import { describe, expect, sam } from '../../../test/harness/index.js';
import {
  DIRECT_DOOR,
  DOORS,
  INVALID_CODE,
  offered,
  signedIn,
  statusesOf,
  test,
  withTotp,
} from '../../../test/harness/mfa.js';
import { SecurityKey } from '../../../test/harness/security-key.js';
import { Visitor } from '../../../test/harness/visitor.js';

const RECOVERY_CODE = /^[A-Z]{4}(-[A-Z]{4}){3}$/;

describe.for(DOORS)('at the $name door', (door) => {
  test('an authenticator app is a factor once its first code is given, and brings ten recovery codes', async ({
    canopy,
    clock,
  }) => {
    const visitor = await signedIn(canopy, door);
    const { otpauth_uri, manual_entry_key, finish } = await visitor.startTotp();
    const uri = new URL(otpauth_uri);
    expect(`${uri.protocol}//${uri.host}`).toBe('otpauth://totp');
    expect(decodeURIComponent(uri.pathname)).toContain(door.person.email);
    expect(uri.searchParams.get('secret')).toBe(manual_entry_key);
    expect(manual_entry_key).toMatch(/^[A-Z2-7]{32}$/);
    expect(await visitor.factors()).toEqual([]);

    const { data } = await finish({ label: 'My phone' });

    expect(data).toEqual({
      factor: {
        id: expect.any(String),
        type: 'totp',
        label: 'My phone',
        enrolled_at: clock.now().toISOString(),
        last_used_at: null,
      },
      recovery_codes: Array(10).fill(expect.stringMatching(RECOVERY_CODE)),
      recovery_codes_generation: 1,
    });
    expect(new Set(data.recovery_codes).size).toBe(10);
    expect(await visitor.factors()).toEqual([data.factor]);
    expect(await finish()).toMatchObject(INVALID_TOKEN);
  });

  test('a security key can be the first factor, and a later factor brings no new recovery codes', async ({
    canopy,
  }) => {
    const visitor = await signedIn(canopy, door);
    const key = new SecurityKey();
    const { options, finish } = await visitor.startKey();
    expect(options).toMatchObject({
      rp: { id: 'localhost' },
      user: { name: door.person.email },
      attestation: 'none',
    });

    const { data: first } = await finish(key.create(options), { label: 'Key ring' });
    expect(first.factor).toMatchObject({ type: 'webauthn', label: 'Key ring' });
    expect(first.recovery_codes).toHaveLength(10);

    const proof = await visitor.stepUp(first.recovery_codes[0], 'recovery_code');
    const second = await visitor.enrolTotp(proof);
    expect(second).toMatchObject({ recovery_codes: null, recovery_codes_generation: 1 });
    expect(await visitor.factors()).toEqual([first.factor, second.factor]);

    const again = await visitor.startKey(proof);
    expect(again.options.excludeCredentials).toMatchObject([{ id: key.id, transports: ['usb'] }]);
    expect(await again.finish(key.create(again.options))).toMatchObject({ status: 409 });
  });

  test('an enrolment token serves only the session that asked for it, and only its own kind of factor', async ({
    canopy,
  }) => {
    const visitor = await signedIn(canopy, door);
    const otherSession = { token: (await signedIn(canopy, door)).browser.defaults.token };
    const totp = await visitor.startTotp();
    const { options, enrollment_token } = await visitor.startKey();
    const keyBody = { enrollment_token, response: new SecurityKey().create(options) };

    expect(await totp.finish({}, otherSession)).toMatchObject(INVALID_TOKEN);
    expect(await visitor.post('/webauthn/enroll/verify', keyBody, otherSession)).toMatchObject(
      INVALID_TOKEN,
    );
    expect(await totp.finish({ enrollment_token })).toMatchObject(INVALID_TOKEN);
    expect(await totp.finish()).toMatchObject(OK);
  });

  test('an enrolment token lasts five minutes', async ({ canopy, clock }) => {
    const visitor = await signedIn(canopy, door);
    const lateApp = await visitor.startTotp();
    const lateKey = await visitor.startKey();
    clock.advance({ seconds: 1 });
    const inTime = await visitor.startTotp();
    clock.advance({ minutes: 4, seconds: 59 });

    expect(await lateApp.finish()).toMatchObject(INVALID_TOKEN);
    expect(await lateKey.finish(new SecurityKey().create(lateKey.options))).toMatchObject(
      INVALID_TOKEN,
    );
    expect(await inTime.finish()).toMatchObject(OK);
  });

  test('an enrolment token takes five tries', async ({ canopy }) => {
    const visitor = await signedIn(canopy, door);
    for (const [wrongTries, outcome] of [
      [5, INVALID_TOKEN],
      [4, OK],
    ]) {
      const { app, finish } = await visitor.startTotp();
      for (let tries = 0; tries < wrongTries; tries++)
        expect(await finish({ code: app.wrongCode() })).toMatchObject(INVALID_CODE);
      expect(await finish()).toMatchObject(outcome);
    }
  });

  test('after a logout the access token still lists factors, but changes nothing', async ({
    canopy,
  }) => {
    const { visitor, app, factor } = await withTotp(canopy, door);
    const proof = await visitor.stepUp(app.nextCode());
    const begun = await visitor.startTotp(proof);
    expect((await visitor.send('/logout', {})).status).toBeLessThan(300);

    for (const refusal of [
      await begun.finish({}, proof),
      await visitor.post('/totp/enroll/start', undefined, proof),
      await visitor.post('/webauthn/enroll/options', undefined, proof),
      await visitor.post('/step-up', { factor: 'totp', code: app.nextCode() }),
      await visitor.post('/recovery-codes/regenerate', undefined, proof),
      await visitor.delete(`/factors/${factor.id}`, proof),
      await visitor.delete('/trusted-devices'),
    ])
      expect(refusal).toMatchObject(INVALID_TOKEN);
    expect(await visitor.factors()).toMatchObject([{ id: factor.id }]);
  });

  test('of first factors that race, one is enrolled', async ({ canopy }) => {
    const begun = [];
    for (let count = 0; count < 3; count++)
      begun.push(await (await signedIn(canopy, door)).startTotp());

    const answers = await Promise.all([...begun, ...begun].map(({ finish }) => finish()));

    expect(statusesOf(answers)).toEqual([200, 401, 401, 401, 401, 401]);
    expect(await canopy.auditEvents('mfa.factor_added')).toHaveLength(1);
  });

  test("a request with no bearer, or with the other door's, is refused", async ({ canopy }) => {
    const { token } = (
      await signedIn(
        canopy,
        DOORS.find((other) => other !== door),
      )
    ).browser.defaults;
    const stranger = new Visitor(canopy, door);

    expect(await stranger.post('/totp/enroll/start')).toMatchObject(INVALID_TOKEN);
    expect(await stranger.get('/factors')).toMatchObject(INVALID_TOKEN);
    expect(await stranger.post('/totp/enroll/start', undefined, { token })).toMatchObject({
      status: 403,
      code: 'auth.wrong_principal',
    });
  });
});

test('someone who signed themselves up enrols nothing until their email is verified', async ({
  canopy,
}) => {
  const person = { ...sam, email: 'new@example.com', password: 'A-long-enough-1!' };
  const visitor = new Visitor(canopy, DIRECT_DOOR, person);
  await visitor.send('/register', {
    ...person,
    application_slug: 'notes',
    first_name: 'New',
    last_name: 'Person',
  });
  await visitor.signIn('notes');

  for (const path of ['/totp/enroll/start', '/webauthn/enroll/options'])
    expect(await visitor.post(path)).toMatchObject({
      status: 403,
      code: 'auth.email_not_verified',
    });

  const [{ token }] = await canopy.mailTo(person.email);
  await visitor.send('/verify-email', { token });
  expect((await visitor.enrolTotp()).factor.type).toBe('totp');
});

test("a factor is the person's, so an Environment's allowlist does not limit enrolment", async ({
  canopy,
}) => {
  await canopy.configure('storefront', { mfaFactorAllowlist: ['webauthn'] });

  const { visitor } = await withTotp(canopy, DIRECT_DOOR, 'storefront');

  expect(offered(await visitor.elsewhere().login('payroll'))).toContain('totp');
});

test('a person can have twenty factors', async ({ canopy }) => {
  const { visitor, app } = await withTotp(canopy, DIRECT_DOOR);
  const proof = await visitor.stepUp(app.nextCode());
  const begunWithRoom = await visitor.startTotp(proof);
  for (let count = 1; count < 20; count++) await visitor.enrolTotp(proof);

  const full = { status: 409, code: 'request.limit_reached' };
  expect(await visitor.post('/totp/enroll/start', undefined, proof)).toMatchObject(full);
  expect(await begunWithRoom.finish()).toMatchObject(full);
});
