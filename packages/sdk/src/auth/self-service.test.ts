import { createAdminClient } from '../admin/index.js';
import { alex, clientOf, expect, signedIn, test } from '../../test/harness/server.js';

const password = 'A new and long passphrase 7!';
const nina = { email: 'nina@acme.com', password, first_name: 'Nina', last_name: 'Okafor' };
const tokenMailedTo = async (canopy, { email }) => (await canopy.mailTo(email))[0].token;

test('someone signs up, asks for the link again, verifies and signs in', async ({
  canopy,
  clock,
}) => {
  await canopy.configure('notes', { requireVerifiedEmail: true });
  const client = clientOf(canopy, { applicationSlug: 'notes' });
  await client.register(nina);
  await expect(client.signIn(nina)).rejects.toMatchObject({ code: 'auth.email_not_verified' });

  clock.advance({ minutes: 5 });
  await client.resendVerification(nina);
  await client.verifyEmail({ token: await tokenMailedTo(canopy, nina) });

  expect(await client.signIn(nina)).toMatchObject({ status: 'signed_in' });
});

test('signing up with no Application says which option is missing', async ({ canopy }) => {
  await expect(clientOf(canopy).register(nina)).rejects.toThrow('applicationSlug');
});

test('a forgotten password is reset by the mailed link, which ends the old session', async ({
  canopy,
}) => {
  const [old, client] = [await signedIn(canopy), clientOf(canopy)];
  await client.forgotPassword(alex);
  await client.resetPassword({ token: await tokenMailedTo(canopy, alex), password });

  expect(await client.signIn({ ...alex, password })).toMatchObject({ status: 'signed_in' });
  await expect(old.me()).rejects.toMatchObject({ status: 401 });
  expect(old.getState()).toMatchObject({
    status: 'signed_out',
    error: { code: 'auth.invalid_token' },
  });
});

test('a wrong current password signs nobody out, and the right one changes it', async ({
  canopy,
}) => {
  const client = await signedIn(canopy);
  const token = await client.getAccessToken();
  const change = (current_password) =>
    client.changePassword({ current_password, new_password: password });

  await expect(change('not the password')).rejects.toMatchObject({
    code: 'auth.invalid_credentials',
  });
  expect(await client.getAccessToken()).toBe(token);
  await change(alex.password);
  expect(await clientOf(canopy).signIn({ ...alex, password })).toMatchObject({
    status: 'signed_in',
  });
});

test('an invite is read, accepted and signed in with', async ({ canopy }) => {
  const { apiKey } = (await canopy.keyOf('storefront')).defaults;
  await createAdminClient({ baseUrl: canopy.url, apiKey }).invites.create({ email: nina.email });
  const token = await tokenMailedTo(canopy, nina);
  const client = clientOf(canopy);

  expect(await client.inviteInfo({ token })).toMatchObject({ email: nina.email });
  await client.acceptInvite({ token, password, first_name: 'Nina', last_name: 'Okafor' });
  expect(await client.signIn(nina)).toMatchObject({ identity: { first_name: 'Nina' } });
});

test('a session on another device is listed and revoked', async ({ canopy }) => {
  const phone = await signedIn(canopy);
  const [{ id }] = await phone.listSessions();
  const laptop = await signedIn(canopy);
  expect(await laptop.listSessions()).toHaveLength(2);

  await laptop.revokeSession(id);
  expect(await laptop.listSessions()).toHaveLength(1);
  await expect(phone.me()).rejects.toMatchObject({ status: 401 });
});

test('a call that needs a session says that nobody is signed in', async ({ canopy }) => {
  await expect(clientOf(canopy).me()).rejects.toMatchObject({
    status: 401,
    code: 'sdk.signed_out',
  });
});
