import {
  claimsOf,
  clientOf,
  alex,
  expect,
  mia,
  nextCode,
  sam,
  signedIn,
  test,
} from '../../test/harness/server.js';
import { sessionNameFor } from './connection.js';

test('someone with one Application is signed in by the first step', async ({ canopy }) => {
  const client = clientOf(canopy);
  const identity = {
    id: expect.any(String),
    email: alex.email,
    first_name: 'Alex',
    last_name: 'Singh',
  };

  expect(await client.signIn(alex)).toEqual({ status: 'signed_in', identity });
  expect(client.getState()).toEqual({ status: 'signed_in', identity });
  expect(claimsOf(await client.getAccessToken()).sub).toBe(client.getState().identity.id);
});

test('someone with two Applications picks one of those offered, and has no token until then', async ({
  canopy,
}) => {
  const client = clientOf(canopy);
  const step = await client.signIn(sam);
  expect(step.applications.map(({ slug }) => slug).sort()).toEqual(['back-office', 'storefront']);
  expect(await client.getAccessToken()).toBeNull();
  await expect(step.select('other')).rejects.toMatchObject({ code: 'auth.no_application_access' });

  const { id } = step.applications[1];
  expect(await step.select(id)).toMatchObject({ status: 'signed_in' });
  expect(claimsOf(await client.getAccessToken()).application_id).toBe(id);
  await expect(step.select(id)).rejects.toMatchObject({ code: 'auth.invalid_token' });
});

test('naming the Application skips the picker', async ({ canopy }) => {
  const client = await signedIn(canopy, sam, { applicationSlug: 'back-office' });
  const { application } = await canopy.tenant('back-office');

  expect(claimsOf(await client.getAccessToken()).application_id).toBe(application.id);
});

test('a challenge survives a wrong code, and the right one signs in', async ({ canopy, clock }) => {
  const client = clientOf(canopy);
  const step = await client.signIn(mia);
  expect(step).toMatchObject({ status: 'mfa_required', factors: expect.arrayContaining(['totp']) });
  expect(step.expiresAt.getTime()).toBeGreaterThan(clock.now().getTime());
  const code = nextCode(clock);

  await expect(step.totp(code.replace(/\d/g, (digit) => (+digit + 1) % 10))).rejects.toMatchObject({
    status: 401,
    code: 'mfa.invalid_code',
  });
  expect(await client.getAccessToken()).toBeNull();
  expect(await step.totp(code)).toMatchObject({
    status: 'signed_in',
    identity: { email: mia.email },
  });
});

test('a mailed code answers a challenge', async ({ canopy }) => {
  await canopy.configure('payroll', { mfaFactorAllowlist: ['totp', 'email_otp'] });
  const step = await clientOf(canopy).signIn(mia);
  await step.sendEmailCode();
  const [{ text }] = await canopy.mailTo(mia.email);

  expect(await step.emailCode(/^\d+$/m.exec(text)[0])).toMatchObject({ status: 'signed_in' });
});

test('the picker can lead to a challenge', async ({ canopy, clock }) => {
  const [{ id }] = await canopy.db.query('SELECT id FROM people WHERE email = $1', [mia.email]);
  await canopy.core.memberships.grant(id, (await canopy.tenant('storefront')).application.id);
  const picker = await clientOf(canopy).signIn(mia);

  const challenge = await picker.select(
    picker.applications.find(({ slug }) => slug === 'payroll').id,
  );
  expect(await challenge.totp(nextCode(clock))).toMatchObject({ status: 'signed_in' });
});

test('someone who must still enrol is told by when', async ({ canopy, clock }) => {
  await canopy.configure('storefront', { mfaRequired: true });
  const { enrollBy } = await clientOf(canopy).signIn(alex);

  clock.advance({ days: 7 });
  expect(enrollBy).toEqual(clock.now());
});

test('two clients in one process are two people', async ({ canopy, clock }) => {
  const options = { applicationSlug: 'storefront' };
  const clients = [await signedIn(canopy, alex, options), await signedIn(canopy, sam, options)];
  clock.advance({ minutes: 16 });

  expect(await Promise.all(clients.map((client) => client.me()))).toMatchObject([
    { email: alex.email },
    { email: sam.email },
  ]);
  expect(await clientOf(canopy, options).restore()).toEqual({ status: 'signed_out' });
});

test('Applications with like slugs get cookies of their own', () => {
  const characters = [...'abcdefghijklmnopqrstuvwxyz0123456789'];
  const slugs = characters.flatMap((first) => characters.map((second) => `app-${first}${second}`));

  expect(new Set(slugs.map((slug) => sessionNameFor('acme', slug))).size).toBe(slugs.length);
});
