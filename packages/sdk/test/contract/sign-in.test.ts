import { alex, contract, DIRECT, expect, INVALID_TOKEN, refusal, sam } from './targets.js';

contract((test) => {
  test('a password, with the email as it was typed, gives a token that the verifier takes', async ({
    target,
  }) => {
    const client = target.client();

    const step = await client.signIn({ ...alex, email: ' Alex@Acme.com ' });
    const identity = {
      id: expect.any(String),
      email: 'alex@acme.com',
      first_name: 'Alex',
      last_name: 'Singh',
    };
    expect(step).toEqual({ status: 'signed_in', identity });
    expect(await client.me()).toEqual({
      ...step.identity,
      avatar_url: null,
      email_verified: true,
      created_at: expect.any(String),
    });

    const token = await client.getAccessToken();
    const iat = Math.floor(Date.now() / 1000);
    expect(await target.verify(token)).toEqual({
      type: 'identity',
      iss: target.issuer,
      sub: step.identity.id,
      sid: (await client.listSessions())[0].id,
      jti: expect.any(String),
      iat,
      exp: iat + 900,
      amr: ['pwd'],
      account_id: expect.any(String),
      account_slug: 'acme-prod',
      application_id: await target.applicationId('storefront'),
      application_slug: 'storefront',
      environment_id: expect.any(String),
      environment_slug: 'production',
      environment_default: true,
    });
    await expect(target.verify(token, 'payroll')).rejects.toMatchObject({ code: 'WRONG_TENANT' });
  });

  test('two clients stay two people, and a third is nobody', async ({ target }) => {
    const options = { applicationSlug: 'storefront' };
    const clients = [await target.signedIn(alex, options), await target.signedIn(sam, options)];
    target.clock.advance({ minutes: 16 });

    const profiles = await Promise.all(clients.map((client) => client.me()));
    expect(profiles.map(({ email }) => email)).toEqual([alex.email, sam.email]);
    expect(await target.client(options).restore()).toEqual({ status: 'signed_out' });
  });

  test("the picker offers the person's Applications, and serves once", async ({ target }) => {
    const client = target.client();
    const id = await target.applicationId('back-office');

    const step = await client.signIn(sam);
    expect(step.applications).toEqual([
      { id: await target.applicationId('storefront'), name: 'Storefront', slug: 'storefront' },
      { id, name: 'Back Office', slug: 'back-office' },
    ]);
    expect(await step.select(id)).toMatchObject({ status: 'signed_in' });
    expect(await target.verify(await client.getAccessToken(), 'back-office')).toMatchObject({
      application_id: id,
    });
    await expect(step.select(id)).rejects.toMatchObject(INVALID_TOKEN);
  });

  test('the pre-auth cookie opens only what was offered, once, within five minutes', async ({
    target,
  }) => {
    const browser = target.raw();
    const { data } = await browser.post(`${DIRECT}/login`, sam);
    const choose = async (who, slug, account_id = data.account_id) =>
      who.post(`${DIRECT}/select-application`, {
        account_id,
        application_id: await target.applicationId(slug),
      });
    const noAccess = refusal(403, 'auth.no_application_access');

    expect(await choose(browser, 'payroll')).toMatchObject(noAccess);
    expect(await choose(browser, 'storefront', 'another')).toMatchObject(noAccess);
    const copy = browser.clone();
    expect(await choose(browser, 'storefront')).toMatchObject({ status: 200 });
    expect(Object.keys(browser.jar)).toEqual(['ca_identity_refresh_token']);
    expect(await choose(copy, 'storefront')).toMatchObject(INVALID_TOKEN);

    await browser.post(`${DIRECT}/login`, sam);
    target.clock.advance({ minutes: 5 });
    expect(await choose(browser, 'storefront')).toMatchObject(INVALID_TOKEN);
  });

  test('signing in at an Application with sign-up on joins it', async ({ target }) => {
    await target.signedIn(alex, { applicationSlug: 'back-office' });

    expect(await target.client().signIn(alex)).toMatchObject({ status: 'select_application' });
  });

  test('a bearer of a live session is turned away from login', async ({ target }) => {
    const client = await target.signedIn(alex);
    const token = await client.getAccessToken();
    const login = () => target.raw().post(`${DIRECT}/login`, alex, { token });

    expect(await login()).toMatchObject(refusal(401, 'auth.already_authenticated'));
    await client.signOut();
    expect(await login()).toMatchObject({ status: 200 });
  });

  test('a pause reaches the verifier, with its reason', async ({ target }) => {
    const token = await (await target.signedIn(alex)).getAccessToken();
    await target.pause('Upgrade');

    await expect(target.verify(token)).rejects.toMatchObject(
      refusal(503, 'APP_PAUSED', { details: { paused_reason: 'Upgrade' } }),
    );
  });
});
