import { claimsOf, handedOut, INVALID_TOKEN, NO_ACCESS } from '../../../test/harness/direct-api.js';
import { describe, expect, mia, PUBLIC_URL, sam } from '../../../test/harness/index.js';
import {
  challenged,
  DIRECT_DOOR,
  DOORS,
  FOREIGN_ORIGIN,
  fromNow,
  INVALID_CODE,
  offered,
  PORTAL_DOOR,
  resetMfa,
  SIGNED_IN,
  statusesOf,
  STEP_UP_INVALID,
  test,
  UNAVAILABLE,
  withTotp,
} from '../../../test/harness/mfa.js';
import { removeMembership, storedPerson, updatePerson } from '../../../test/harness/population.js';
import { steppedUp, Visitor } from '../../../test/harness/visitor.js';

const ROUTES = [
  'totp',
  'recovery-code',
  'email-otp/send',
  'email-otp/verify',
  'webauthn/options',
  'webauthn/verify',
];
const ANY_ANSWER = { code: '123456', response: { id: 'a', response: { clientDataJSON: 'a' } } };

async function expectDead(visitor, fields) {
  for (const path of ROUTES)
    expect(await visitor.answer(path, { ...ANY_ANSWER, ...fields }), path).toMatchObject(
      INVALID_TOKEN,
    );
}

describe.for(DOORS)('at the $name door', (door) => {
  test('no token, refresh cookie or session exists until the challenge is met', async ({
    canopy,
    clock,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const other = visitor.elsewhere();

    const { data } = await other.login();
    expect(data.mfa_challenge).toEqual({
      challenge_token: expect.any(String),
      available_factors: ['totp', 'recovery_code'],
      expires_at: fromNow(clock, { minutes: 10 }),
    });
    expect(data).not.toHaveProperty('access_token');
    expect(handedOut(await other.answer('totp', { code: app.wrongCode() }))).toEqual([]);
    expect(other.browser.jar).toEqual({});
    expect(await canopy.db.query('SELECT 1 FROM sessions')).toHaveLength(1);

    const answered = await other.answer('totp', { code: app.nextCode() });
    expect(handedOut(answered)).toEqual(['access_token', door.refreshCookie]);
    expect(answered.data).toMatchObject({
      requires_mfa_challenge: false,
      mfa_enrollment_pending: false,
      expires_in: 900,
    });
    expect(await other.factors()).toMatchObject([{ last_used_at: clock.now().toISOString() }]);
  });

  test('each factor meets a challenge, and amr names it, after a refresh too', async ({
    canopy,
  }) => {
    const { visitor, app, recovery_codes } = await withTotp(canopy, door);
    const proof = await visitor.stepUp(app.nextCode());
    const { key } = await visitor.enrolKey({}, proof);
    const { key: synced } = await visitor.enrolKey({ synced: true }, proof);
    expect(claimsOf(visitor.browser).amr).toEqual(['pwd']);

    for (const [method, answer] of [
      ['otp', (other) => other.answer('totp', { code: app.nextCode() })],
      ['otp', (other) => other.answer('recovery-code', { code: recovery_codes[0] })],
      ['hwk', (other) => other.answerWithKey(key)],
      ['swk', (other) => other.answerWithKey(synced)],
    ]) {
      const other = visitor.elsewhere();
      expect(offered(await other.login())).toEqual(['totp', 'webauthn', 'recovery_code']);
      const claims = { application_slug: 'payroll', amr: ['pwd', 'mfa', method] };
      expect(claimsOf(await answer(other))).toMatchObject(claims);
      expect(claimsOf(await other.refresh())).toMatchObject(claims);
    }
  });

  test('a token that is missing, unknown or spent is 401 on every challenge route', async ({
    canopy,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const other = await challenged(visitor);

    for (const challenge_token of [undefined, '', 'unknown'])
      await expectDead(other, { challenge_token });
    expect(await other.answer('totp', { code: app.nextCode() })).toMatchObject(SIGNED_IN);
    await expectDead(other, { code: app.nextCode() });
  });

  test('a challenge lasts ten minutes', async ({ canopy, clock }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const late = await challenged(visitor);
    clock.advance({ seconds: 1 });
    const inTime = await challenged(visitor);
    clock.advance({ minutes: 9, seconds: 59 });

    await expectDead(late, { code: app.code() });
    expect(await inTime.answer('totp', { code: app.code() })).toMatchObject(SIGNED_IN);
  });

  test('five wrong answers of any kind lock a challenge, and four do not', async ({ canopy }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const [locked, open] = [await challenged(visitor), await challenged(visitor)];
    for (const other of [locked, open]) {
      for (const path of ['totp', 'recovery-code', 'totp', 'totp'])
        expect(await other.answer(path, { code: app.wrongCode() })).toMatchObject(INVALID_CODE);
    }
    expect(await locked.answer('totp', { code: app.wrongCode() })).toMatchObject(INVALID_CODE);

    await expectDead(locked, { code: app.nextCode() });
    expect(await open.answer('totp', { code: app.code() })).toMatchObject(SIGNED_IN);
  });

  test('several right answers to one challenge at once open one session, and spend one code', async ({
    canopy,
  }) => {
    const { visitor, recovery_codes } = await withTotp(canopy, door);
    const other = await challenged(visitor);

    const answers = await Promise.all(
      recovery_codes.slice(0, 4).map((code) => other.answer('recovery-code', { code })),
    );

    expect(statusesOf(answers)).toEqual([200, 401, 401, 401]);
    expect(await canopy.db.query('SELECT 1 FROM recovery_codes')).toHaveLength(9);
  });

  test('a challenge token is nothing at the other door, and no other kind of token at its own', async ({
    canopy,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const other = await challenged(visitor);
    const token = other.challengeToken;

    const atOtherDoor = new Visitor(
      canopy,
      DOORS.find((candidate) => candidate !== door),
    );
    await expectDead(atOtherDoor, { challenge_token: token, code: app.nextCode() });
    expect(await other.get('/factors', { token })).toMatchObject(INVALID_TOKEN);
    expect(
      await other.send('/refresh', undefined, { cookies: { [door.refreshCookie]: token } }),
    ).toMatchObject(INVALID_TOKEN);
    expect(await visitor.post('/totp/enroll/start', undefined, steppedUp(token))).toMatchObject(
      STEP_UP_INVALID,
    );
    expect(await other.answer('totp', { code: app.code() })).toMatchObject(SIGNED_IN);
  });

  test("a foreign origin, even another Application's, cannot answer and spends nothing", async ({
    canopy,
  }) => {
    const [own, neighbour] = ['https://payroll.example.com', 'https://shop.example.com'];
    await canopy.allowOrigins('payroll', [own]);
    await canopy.allowOrigins('storefront', [neighbour]);
    const { visitor, app } = await withTotp(canopy, door);
    const other = await challenged(visitor);
    const fields = { ...ANY_ANSWER, code: app.nextCode() };
    const isPortal = door === PORTAL_DOOR;

    for (const origin of [
      neighbour,
      'https://other.example.com',
      'null',
      ...(isPortal ? [own] : []),
    ]) {
      for (const path of ROUTES)
        expect(await other.answer(path, fields, { origin }), `${origin} ${path}`).toMatchObject(
          FOREIGN_ORIGIN,
        );
    }
    expect(
      await other.answer('totp', fields, { origin: isPortal ? PUBLIC_URL : own }),
    ).toMatchObject(SIGNED_IN);
  });

  test('the audit log has the challenge, each wrong answer and the right one', async ({
    canopy,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const other = await challenged(visitor);
    await other.answer('recovery-code', { code: 'wrong' });
    await other.answer('totp', { code: app.nextCode() });

    const event = {
      actorId: (await storedPerson(canopy, door.person)).id,
      environmentId: (await canopy.tenant('payroll')).environment.id,
      category: 'mfa',
    };
    expect(await canopy.auditEvents('mfa.challenge_issued')).toMatchObject([event]);
    expect(await canopy.auditEvents('mfa.challenge_failed')).toMatchObject([
      { ...event, outcome: 'failure', metadata: { factor: 'recovery_code' } },
    ]);
    expect(await canopy.auditEvents('mfa.challenge_passed')).toMatchObject([
      { ...event, outcome: 'success', metadata: { factor: 'totp' } },
    ]);
  });
});

test.for([
  [
    'is deactivated',
    (canopy) => updatePerson(canopy, sam, 'is_active = false'),
    { status: 403, code: 'auth.account_deactivated' },
  ],
  ['loses the membership', (canopy) => removeMembership(canopy, sam, 'payroll'), NO_ACCESS],
  [
    'finds the Environment closed',
    (canopy) => canopy.configure('payroll', { signInMethods: [] }),
    { status: 403, code: 'auth.method_not_enabled' },
  ],
  [
    'finds their factor disallowed',
    (canopy) => canopy.configure('payroll', { mfaFactorAllowlist: ['webauthn'] }),
    UNAVAILABLE,
  ],
  ['has their MFA reset', (canopy) => resetMfa(canopy, DIRECT_DOOR), INVALID_TOKEN],
  [
    'changes their password',
    (_canopy, visitor) =>
      visitor.send('/change-password', {
        current_password: sam.password,
        new_password: 'quite another password',
      }),
    INVALID_TOKEN,
  ],
])(
  'someone who %s while at the challenge does not get in',
  async ([, change, refusal], { canopy }) => {
    const { visitor, app } = await withTotp(canopy, DIRECT_DOOR);
    const other = await challenged(visitor);
    await change(canopy, visitor);

    const response = await other.answer('totp', { code: app.nextCode() });

    expect(response).toMatchObject(refusal);
    expect(handedOut(response)).toEqual([]);
  },
);

test("one person's codes do not answer another's challenge", async ({ canopy }) => {
  const { app, recovery_codes } = await withTotp(canopy, DIRECT_DOOR);
  const other = await challenged(new Visitor(canopy, DIRECT_DOOR, mia));

  expect(await other.answer('totp', { code: app.nextCode() })).toMatchObject(INVALID_CODE);
  expect(await other.answer('recovery-code', { code: recovery_codes[0] })).toMatchObject(
    INVALID_CODE,
  );
});
