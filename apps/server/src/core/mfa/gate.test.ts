import { claimsOf, handedOut, INVALID_TOKEN, OK } from '../../../test/harness/direct-api.js';
import { ACME, alex, describe, expect, owner } from '../../../test/harness/index.js';
import {
  CHALLENGE_REQUIRED,
  CHALLENGED,
  challenged,
  DIRECT_DOOR,
  DOORS,
  ENROLMENT_REQUIRED,
  fromNow,
  offered,
  PORTAL_DOOR,
  resetMfa,
  SIGNED_IN,
  signedIn,
  test,
  withTotp,
} from '../../../test/harness/mfa.js';
import { Visitor } from '../../../test/harness/visitor.js';

const inGraceUntil = (grace_expires_at) => ({
  status: 200,
  data: {
    ...SIGNED_IN.data,
    requires_mfa_challenge: false,
    mfa_enrollment_pending: true,
    grace_expires_at,
  },
});

test('where MFA is not required, a factor is asked for only with mfa_challenge_enrolled', async ({
  canopy,
}) => {
  const { visitor, app } = await withTotp(canopy, DIRECT_DOOR, 'storefront');
  const expectNoMfa = async (someone) => {
    const { data } = await someone.login('storefront');
    expect(data).toMatchObject({ ...SIGNED_IN.data, mfa_enrollment_pending: false });
    expect(data).not.toHaveProperty('grace_expires_at');
  };
  await expectNoMfa(visitor);
  expect(await visitor.refresh()).toMatchObject(SIGNED_IN);

  await canopy.configure('storefront', { mfaChallengeEnrolled: true });

  expect(await visitor.refresh()).toMatchObject(CHALLENGE_REQUIRED);
  const other = await challenged(visitor, 'storefront');
  expect(await other.answer('totp', { code: app.nextCode() })).toMatchObject(SIGNED_IN);
  await expectNoMfa(new Visitor(canopy, DIRECT_DOOR, alex));
});

test("a portal user with a factor is always challenged, and no Environment's allowlist weakens that", async ({
  canopy,
}) => {
  await canopy.configure('storefront', { mfaFactorAllowlist: ['email_otp'] });
  const { visitor } = await withTotp(canopy, PORTAL_DOOR, 'storefront');

  expect(offered(await visitor.login('storefront'))).toEqual(['totp', 'recovery_code']);
});

describe.for(DOORS)('at the $name door', (door) => {
  test('the grace runs seven days from the first sign-in, and after it only a reset lets them in', async ({
    canopy,
    clock,
  }) => {
    const visitor = await signedIn(canopy, door, 'storefront');
    clock.advance({ days: 30 });
    const grace = inGraceUntil(fromNow(clock, { days: 7 }));
    expect(await visitor.login()).toMatchObject(grace);
    clock.advance({ days: 7, seconds: -1 });
    expect(await visitor.login()).toMatchObject(grace);

    clock.advance({ seconds: 1 });
    const refusal = await visitor.login();
    expect(refusal).toMatchObject(ENROLMENT_REQUIRED);
    expect(handedOut(refusal)).toEqual([]);
    expect(await visitor.login('storefront')).toMatchObject(SIGNED_IN);

    await resetMfa(canopy, door);
    clock.advance({ days: 20 });
    expect(await visitor.login()).toMatchObject(inGraceUntil(fromNow(clock, { days: 7 })));
    const { app } = await visitor.enrolTotp();
    clock.advance({ days: 100 });
    expect(await (await challenged(visitor)).answer('totp', { code: app.code() })).toMatchObject(
      SIGNED_IN,
    );
  });

  test('with a grace of 0 nobody without a factor gets in, and a reset gives them one day', async ({
    canopy,
    clock,
  }) => {
    await canopy.configure('payroll', { mfaGracePeriodDays: 0 });
    const visitor = new Visitor(canopy, door);
    expect(await visitor.login()).toMatchObject(ENROLMENT_REQUIRED);

    await resetMfa(canopy, door);

    expect(await visitor.login()).toMatchObject(inGraceUntil(fromNow(clock, { days: 1 })));
    clock.advance({ days: 1 });
    expect(await visitor.login()).toMatchObject(ENROLMENT_REQUIRED);
  });

  test('a factor from a lax Application counts if it came before the first sign-in, and rules out the grace', async ({
    canopy,
    clock,
  }) => {
    await canopy.configure('payroll', { mfaGracePeriodDays: 0 });
    const { visitor } = await withTotp(canopy, door, 'storefront');
    clock.advance({ days: 1 });

    expect(await visitor.login()).toMatchObject(CHALLENGED);
  });

  test('a factor enrolled after the deadline, through a lax Application, does not lift the block', async ({
    canopy,
    clock,
  }) => {
    const inGrace = await signedIn(canopy, door);
    clock.advance({ days: 7, seconds: 1 });

    const { visitor } = await withTotp(canopy, door, 'storefront');

    expect(await visitor.login()).toMatchObject(ENROLMENT_REQUIRED);
    expect(await inGrace.refresh()).toMatchObject(ENROLMENT_REQUIRED);
  });

  test('the gate comes after the picker, and the challenge spends the pre-auth cookie', async ({
    canopy,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const [other, copy] = [visitor.elsewhere(), visitor.elsewhere()];

    const picker = await other.send('/login', door.person);
    expect(picker.data).toMatchObject({
      requires_application_selection: true,
      requires_mfa_challenge: false,
    });
    copy.browser = other.browser.clone();
    expect(await other.select('payroll')).toMatchObject(CHALLENGED);

    expect(other.browser.jar).toEqual({});
    expect(await copy.select('storefront')).toMatchObject(INVALID_TOKEN);
    expect(claimsOf(await other.answer('totp', { code: app.nextCode() })).application_slug).toBe(
      'payroll',
    );
  });

  test('someone who passed their factor can replace it long after the deadline', async ({
    canopy,
    clock,
  }) => {
    const { visitor, app, factor } = await withTotp(canopy, door);
    clock.advance({ days: 100 });
    await visitor.signIn('payroll', app);
    await visitor.delete(`/factors/${factor.id}`, await visitor.stepUp(app.nextCode()));
    expect(await visitor.elsewhere().login()).toMatchObject(ENROLMENT_REQUIRED);

    const { app: next } = await visitor.enrolTotp();

    expect(
      await (await challenged(visitor)).answer('totp', { code: next.nextCode() }),
    ).toMatchObject(SIGNED_IN);
  });

  test('once the last factor is gone after the deadline, a session with only the password cannot replace it', async ({
    canopy,
    clock,
  }) => {
    const { visitor, app, factor } = await withTotp(canopy, door);
    clock.advance({ days: 100 });
    await visitor.signIn('payroll', app);
    await visitor.delete(`/factors/${factor.id}`, await visitor.stepUp(app.nextCode()));

    const { visitor: withPassword } = await withTotp(canopy, door, 'storefront');

    expect(await withPassword.login()).toMatchObject(ENROLMENT_REQUIRED);
  });
});

test('each Environment has a grace of its own, which a longer setting extends', async ({
  canopy,
  clock,
}) => {
  await canopy.configure('back-office', { mfaRequired: true });
  const visitor = await signedIn(canopy, DIRECT_DOOR);
  clock.advance({ days: 8 });

  expect(await visitor.login('back-office')).toMatchObject(
    inGraceUntil(fromNow(clock, { days: 7 })),
  );
  expect(await visitor.login()).toMatchObject(ENROLMENT_REQUIRED);
  await canopy.configure('payroll', { mfaGracePeriodDays: 10 });
  expect(await visitor.login()).toMatchObject(inGraceUntil(fromNow(clock, { days: 2 })));
});

test('turning the rule off and on again starts a new grace, and saving it unchanged does not', async ({
  canopy,
  clock,
}) => {
  const visitor = await signedIn(canopy, DIRECT_DOOR);
  clock.advance({ days: 8 });
  const admin = await canopy.signInToPortal(owner, 'storefront');
  const setRule = async (mfa_required) => {
    const path = `${ACME}/applications/payroll/environments/production`;
    expect(await admin.patch(path, { mfa: { mfa_required } })).toMatchObject(OK);
  };

  await setRule(true);
  expect(await visitor.login()).toMatchObject(ENROLMENT_REQUIRED);
  await setRule(false);
  await setRule(true);
  expect(await visitor.login()).toMatchObject(inGraceUntil(fromNow(clock, { days: 7 })));
});
