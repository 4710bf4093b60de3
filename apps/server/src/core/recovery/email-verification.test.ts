import { INVALID_TOKEN, OK } from '../../../test/harness/direct-api.js';
import { alex, describe, expect, test } from '../../../test/harness/index.js';
import { storedPerson, updatePerson } from '../../../test/harness/population.js';
import { direct, DOORS, portal } from '../../../test/harness/recovery.js';

describe.for(DOORS)('at the $name', (door) => {
  const isVerified = async (node) =>
    (await storedPerson(node, door.person)).emailVerifiedAt !== null;

  test('a verification link works for 24 hours, and signs nobody in', async ({ canopy, clock }) => {
    const older = await door.verificationMail(canopy);
    clock.advance({ seconds: 1 });
    const newer = await door.verificationMail(canopy);
    clock.advance({ hours: 24, seconds: -1 });

    expect(await door.verify(canopy, older.token)).toMatchObject(INVALID_TOKEN);
    expect(await isVerified(canopy)).toBe(false);
    const verified = await door.verify(canopy, ` ${newer.token}\n`);
    expect([verified.body, verified.setCookies]).toEqual([
      { data: { message: expect.any(String) } },
      {},
    ]);
    expect(await isVerified(canopy)).toBe(true);
  });

  test('a verification link resets no password, and a reset link is no verification link', async ({
    canopy,
  }) => {
    const verification = await door.verificationMail(canopy);
    const reset = await door.resetMail(canopy);

    expect(await door.reset(canopy, verification.token)).toMatchObject(INVALID_TOKEN);
    expect(await door.verify(canopy, reset.token)).toMatchObject(INVALID_TOKEN);
    expect(await isVerified(canopy)).toBe(false);
  });

  test('nobody who is verified, deactivated or unknown is sent a link', async ({ canopy }) => {
    const expectNoMail = async (response) => {
      expect(response).toMatchObject(OK);
      expect(await canopy.mailTo()).toEqual([]);
    };

    await expectNoMail(await door.resend(canopy));
    await expectNoMail(await door.resend(canopy, { email: 'nobody@example.com' }));
    await updatePerson(canopy, door.person, 'email_verified_at = NULL, is_active = false');
    await expectNoMail(await door.resend(canopy));
    expect(await canopy.db.query('SELECT 1 FROM outbox')).toEqual([]);
  });
});

test.for([
  ['Portal API can be repeated', portal, [200, 200, 200, 200]],
  ['Direct API works once', direct, [200, 401, 401, 401]],
])(
  'a link of the %s, and the email is verified once',
  async ([, door, statuses], { canopy, clock }) => {
    const { token } = await door.verificationMail(canopy);
    const verifiedAt = clock.now();
    const parallel = await Promise.all([1, 2, 3].map(() => door.verify(canopy, token)));
    clock.advance({ hours: 1 });
    const later = await door.verify(canopy, token);

    expect([...parallel.map(({ status }) => status).sort(), later.status]).toEqual(statuses);
    expect(await storedPerson(canopy, door.person)).toMatchObject({ emailVerifiedAt: verifiedAt });
    expect(await canopy.auditEvents('auth.email_verified')).toHaveLength(1);
  },
);

test('an earlier link outlives a resend, and opens an Environment that requires a verified email', async ({
  canopy,
}) => {
  await canopy.configure('storefront', { requireVerifiedEmail: true });
  const first = await direct.verificationMail(canopy);
  await direct.resend(canopy, { email: alex.email.toUpperCase() });
  expect(await canopy.mailTo(alex.email)).toHaveLength(2);
  expect(await direct.login(canopy)).toMatchObject({ code: 'auth.email_not_verified' });

  await direct.verify(canopy, first.token);
  expect(await direct.login(canopy)).toMatchObject(OK);
});
