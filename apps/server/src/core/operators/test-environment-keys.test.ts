import { alex, API, DIRECT, expect, owner, test } from '../../../test/harness/index.js';

const password = 'A-long-passw0rd-here';
const newcomer = { email: 'new@example.com', first_name: 'New', last_name: 'Comer', password };
const tokenOf = ({ data }) => new URL(data.accept_url).searchParams.get('token');

async function entersAt(canopy, application_slug) {
  await canopy.configure(application_slug, { signupEnabled: false });
  await canopy.configure(application_slug, { signInMethods: ['password'] }, 'development');
  const login = {
    account_slug: alex.account_slug,
    application_slug,
    email: newcomer.email,
    password,
  };
  const statusIn = async (environment_slug) =>
    (await canopy.post(`${DIRECT}/login`, { ...login, environment_slug })).status;
  return { production: await statusIn('production'), development: await statusIn('development') };
}

test("whom a test Environment's key creates enters that Environment alone", async ({ canopy }) => {
  const key = await canopy.keyOf('storefront', undefined, 'development');
  await key.post(`${API}/identities`, newcomer);

  expect(await entersAt(canopy, 'storefront')).toEqual({ production: 403, development: 200 });
});

test("whom a test Environment's key invites enters that Environment alone", async ({ canopy }) => {
  const key = await canopy.keyOf('storefront', undefined, 'development');
  const token = tokenOf(await key.post(`${API}/identity-invites`, { email: newcomer.email }));
  await canopy.post(`${DIRECT}/accept-invite`, { token, password });

  expect(await entersAt(canopy, 'storefront')).toEqual({ production: 403, development: 200 });
});

test("a test Environment's key cannot get a link to an invite into production", async ({
  canopy,
}) => {
  const [production, development] = [
    await canopy.keyOf('storefront'),
    await canopy.keyOf('storefront', undefined, 'development'),
  ];
  const { data } = await production.post(`${API}/identity-invites`, { email: newcomer.email });

  expect(await development.post(`${API}/identity-invites/${data.id}/resend`)).toMatchObject({
    status: 404,
  });
  expect((await development.get(`${API}/identity-invites`)).body.items).toEqual([]);
});

test("in an own Directory, a test Environment's key changes its own people and not production's", async ({
  canopy,
}) => {
  const [production, development] = [
    await canopy.keyOf('notes'),
    await canopy.keyOf('notes', undefined, 'development'),
  ];
  const real = (await production.post(`${API}/identities`, newcomer)).data;
  const trial = (
    await development.post(`${API}/identities`, { ...newcomer, email: 'trial@example.com' })
  ).data;

  for (const [{ id }, status] of [
    [real, 403],
    [trial, 204],
  ]) {
    expect(await development.post(`${API}/identities/${id}/password`, { password })).toMatchObject({
      status,
    });
    expect(await development.delete(`${API}/identities/${id}`)).toMatchObject({ status });
  }
});

test('rotating a key ends the reset links that it was shown', async ({ canopy }) => {
  const key = await canopy.keyOf('storefront');
  const token = tokenOf(
    await key.post(`${API}/identity-invites`, { email: alex.email, intent: 'password_reset' }),
  );
  await key.post(`${API}/api-keys/${key.id}/rotate-secret`);

  expect(await canopy.post(`${DIRECT}/accept-invite`, { token, password })).toMatchObject({
    status: 404,
  });
});

test("a key does not see portal users' sign-ins", async ({ canopy }) => {
  const member = await canopy.signInToPortal(owner, 'storefront');
  const key = await canopy.keyOf('storefront');
  const logins = async (client) =>
    (await client.get(`${API}/audit-events?action=auth.login`)).body.items;

  expect(await logins(member)).toHaveLength(1);
  expect(await logins(key)).toEqual([]);
});

test('a revocation that races a resend is never lost', async ({ canopy }) => {
  const key = await canopy.keyOf('storefront');
  for (let round = 0; round < 10; round++) {
    const path = `${API}/identity-invites/${(await key.post(`${API}/identity-invites`, { email: `r${round}@example.com` })).data.id}`;
    const [, revoked] = await Promise.all([key.post(`${path}/resend`), key.delete(path)]);

    expect(revoked.status).toBe(204);
    expect(await key.get(path)).toMatchObject({ data: { status: 'revoked' } });
  }
});
