import { claimsOf, handedOut, INVALID_TOKEN, OK } from '../../../test/harness/direct-api.js';
import { API, describe, expect, owner, sam } from '../../../test/harness/index.js';
import {
  CHALLENGED,
  challenged,
  DIRECT_DOOR,
  DOORS,
  INVALID_CODE,
  offered,
  PORTAL_DOOR,
  SIGNED_IN,
  signedIn,
  STEP_UP_REQUIRED,
  test,
  UNAVAILABLE,
  withTotp,
} from '../../../test/harness/mfa.js';
import { removeMembership, updatePerson } from '../../../test/harness/population.js';
import { SecurityKey } from '../../../test/harness/security-key.js';
import { Visitor } from '../../../test/harness/visitor.js';

const NEW_PASSWORD = 'Quite-another-password-1';

async function expectFactorsOutOfReach(visitor, factor) {
  for (const path of [
    '/totp/enroll/start',
    '/webauthn/enroll/options',
    '/recovery-codes/regenerate',
  ])
    expect(await visitor.post(path), path).toMatchObject(STEP_UP_REQUIRED);
  expect(await visitor.delete(`/factors/${factor.id}`)).toMatchObject(STEP_UP_REQUIRED);
  expect(await visitor.factors()).toMatchObject([{ id: factor.id }]);
}

/** The link gave no session, the password leads to a challenge, and the owner's factor still meets it. */
async function expectStillGuarded(canopy, door, { app, factor }, accepted, password) {
  expect(accepted).toMatchObject(OK);
  expect(handedOut(accepted)).toEqual([]);
  const visitor = new Visitor(canopy, door, { ...door.person, password });
  if (door === DIRECT_DOOR)
    await expectFactorsOutOfReach(await visitor.elsewhere().signIn('storefront'), factor);
  expect(offered(await visitor.login())).toEqual(['totp', 'recovery_code']);
  expect(await visitor.answer('totp', { code: app.nextCode() })).toMatchObject(SIGNED_IN);
}

describe('someone with only the password', () => {
  test.for([
    ['another Application', 'storefront', undefined],
    ['another Environment', 'payroll', 'development'],
  ])(
    'changes no factor from %s, and stays there',
    async ([, applicationSlug, environmentSlug], { canopy }) => {
      await canopy.configure(
        'payroll',
        { signInMethods: ['password'], mfaRequired: false },
        'development',
      );
      const { visitor, factor } = await withTotp(canopy, DIRECT_DOOR);
      const other = visitor.elsewhere();
      await other.login(applicationSlug, environmentSlug);

      await expectFactorsOutOfReach(other, factor);
      expect(claimsOf(await other.refresh())).toMatchObject({
        application_slug: applicationSlug,
        environment_default: !environmentSlug,
        amr: ['pwd'],
      });
      expect(await other.select('payroll')).toMatchObject(INVALID_TOKEN);
      expect(await other.login()).toMatchObject(CHALLENGED);
    },
  );

  test('gets no grace in an Environment that the person has never entered, or that allows none of their factors', async ({
    canopy,
  }) => {
    const { visitor } = await withTotp(canopy, DIRECT_DOOR);
    await canopy.configure('back-office', { mfaRequired: true, mfaFactorAllowlist: ['webauthn'] });

    expect(await visitor.elsewhere().login('back-office')).toMatchObject(CHALLENGED);
  });

  test('gains nothing by changing it', async ({ canopy }) => {
    const enrolled = await withTotp(canopy, DIRECT_DOOR);
    const other = await signedIn(canopy, DIRECT_DOOR, 'storefront');

    const changed = await other.send('/change-password', {
      current_password: sam.password,
      new_password: NEW_PASSWORD,
    });

    await expectStillGuarded(canopy, DIRECT_DOOR, enrolled, changed, NEW_PASSWORD);
  });

  test.for(DOORS)(
    "cannot finish an enrolment begun before the owner's, at the $name door",
    async (door, { canopy }) => {
      const early = await signedIn(canopy, door, 'storefront');
      const totp = await early.startTotp();
      const { options, finish } = await early.startKey();

      const { factor } = await withTotp(canopy, door);

      expect(await totp.finish()).toMatchObject(STEP_UP_REQUIRED);
      expect(await finish(new SecurityKey().create(options))).toMatchObject(STEP_UP_REQUIRED);
      expect(
        await early.post('/step-up', { factor: 'totp', code: totp.app.nextCode() }),
      ).toMatchObject(INVALID_CODE);
      await expectFactorsOutOfReach(early, factor);
    },
  );
});

describe('someone with only the mailbox', () => {
  test.for(DOORS)(
    'gets round no factor by a password reset, at the $name door',
    async (door, { canopy }) => {
      const enrolled = await withTotp(canopy, door);
      const other = new Visitor(canopy, door);
      await other.send('/forgot-password', { ...door.person, password: undefined });
      const { token } = (await canopy.mailTo(door.person.email)).find(({ link }) => link);

      const reset = await other.send('/reset-password', { token, password: NEW_PASSWORD });

      await expectStillGuarded(canopy, door, enrolled, reset, NEW_PASSWORD);
    },
  );

  const INTENTS = [
    ['password_reset', NEW_PASSWORD, () => {}],
    ['add_to_app', sam.password, (canopy) => removeMembership(canopy, sam, 'payroll')],
    ['activate', NEW_PASSWORD, (canopy) => updatePerson(canopy, sam, 'password_hash = NULL')],
  ];
  test.for(INTENTS)(
    'gets round no factor by an invite to %s',
    async ([intent, password, arrange], { canopy }) => {
      const enrolled = await withTotp(canopy, DIRECT_DOOR);
      await arrange(canopy);
      const admin = await canopy.keyOf('payroll');
      await admin.post(`${API}/identity-invites`, {
        email: sam.email,
        intent: intent === 'password_reset' ? intent : undefined,
      });
      const { token } = (await canopy.mailTo(sam.email)).find(({ link }) => link);
      const other = new Visitor(canopy, DIRECT_DOOR);
      expect(await other.send('/invite-info', { token })).toMatchObject({ data: { intent } });

      const accepted = await other.send('/accept-invite', { token, password });

      await expectStillGuarded(canopy, DIRECT_DOOR, enrolled, accepted, password);
    },
  );

  test("gets round no portal user's factor by an invite to another Account", async ({ canopy }) => {
    const enrolled = await withTotp(canopy, PORTAL_DOOR);
    const inviter = { email: 'boss@globex.example', password: NEW_PASSWORD };
    await canopy.core.registration.createForOperator({
      ...inviter,
      accountName: 'Globex',
      accountSlug: 'globex',
      applicationName: 'Shop',
      firstName: '',
      lastName: '',
    });
    await (
      await canopy.signInToPortal(inviter)
    ).post('/portal/v1/accounts/globex/member-invites', { email: owner.email, role: 'admin' });
    const { token } = (await canopy.mailTo(owner.email)).find(({ link }) => link);
    const other = new Visitor(canopy, PORTAL_DOOR);

    expect(await other.send('/accept-invite', { token, password: NEW_PASSWORD })).toMatchObject({
      status: 401,
    });
    const accepted = await other.send('/accept-invite', { token, password: owner.password });

    expect(await other.login('shop')).toMatchObject(CHALLENGED);
    await expectStillGuarded(canopy, PORTAL_DOOR, enrolled, accepted, owner.password);
  });

  test('enters an Environment that trusts the mailbox, but reaches neither the factors nor another Environment', async ({
    canopy,
  }) => {
    await canopy.configure('back-office', {
      mfaRequired: true,
      mfaFactorAllowlist: ['email_otp'],
      mfaTrustedDeviceDays: 30,
    });
    await canopy.configure('payroll', { mfaTrustedDeviceDays: 30 });
    const { visitor, factor } = await withTotp(canopy, DIRECT_DOOR);
    const other = await challenged(visitor, 'back-office');

    const code = await other.mailedCode();
    expect(await other.answer('email-otp/verify', { code, remember_device: true })).toMatchObject(
      SIGNED_IN,
    );

    await expectFactorsOutOfReach(other, factor);
    expect(offered(await other.login('payroll'))).toEqual(['totp', 'recovery_code']);
    expect(await other.answer('email-otp/verify', { code })).toMatchObject(UNAVAILABLE);
  });
});
