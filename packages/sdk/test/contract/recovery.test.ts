import { alex, contract, expect, INVALID_TOKEN, refusal } from './targets.js';

const NEW = 'Another-good-passw0rd';
const kim = { email: 'kim@acme.com', password: NEW, first_name: 'Kim', last_name: 'Lee' };
const WRONG_PASSWORD = refusal(401, 'auth.invalid_credentials');
const NOT_FOUND = refusal(404, 'request.not_found');
const SIGNED_IN = { status: 'signed_in' };

contract((test) => {
  test('someone signs up, is kept out until they follow the link, and then gets in', async ({
    target,
  }) => {
    const client = target.client({ applicationSlug: 'back-office' });
    await client.register(kim);
    await expect(client.signIn(kim)).rejects.toMatchObject(refusal(403, 'auth.email_not_verified'));

    const expired = await target.mailedToken(kim.email);
    target.clock.advance({ days: 1 });
    await expect(client.verifyEmail({ token: expired })).rejects.toMatchObject(INVALID_TOKEN);
    await client.resendVerification(kim);
    const token = await target.mailedToken(kim.email);
    await client.verifyEmail({ token });

    await expect(client.verifyEmail({ token })).rejects.toMatchObject(INVALID_TOKEN);
    expect(await client.signIn(kim)).toMatchObject({
      identity: { first_name: 'Kim', last_name: 'Lee' },
    });
    await client.resendVerification(kim);
    expect(await target.mailCount(kim.email)).toBe(2);
  });

  test('signing up with a known email changes nothing, and mails its owner a reset link', async ({
    target,
  }) => {
    const client = target.client({ applicationSlug: 'back-office' });
    await client.register({ ...kim, email: alex.email });
    await expect(client.signIn({ ...alex, password: NEW })).rejects.toMatchObject(WRONG_PASSWORD);

    await client.resetPassword({ token: await target.mailedToken(alex.email), password: NEW });
    expect(await client.signIn({ ...alex, password: NEW })).toMatchObject({
      identity: { first_name: 'Alex' },
    });
  });

  test('an own Directory has its own people, who enrol no factor before they verify', async ({
    target,
  }) => {
    const notes = target.client({ applicationSlug: 'notes' });
    await notes.register({ ...kim, email: alex.email });

    const { identity } = await notes.signIn({ ...alex, password: NEW });
    expect(identity.id).not.toBe((await target.client().signIn(alex)).identity.id);
    expect(await notes.me()).toMatchObject({ email_verified: false });
    await expect(notes.mfa.enrollTotp()).rejects.toMatchObject(
      refusal(403, 'auth.email_not_verified'),
    );
  });

  test('a reset link outlives a refused password, works once, and ends every session', async ({
    target,
  }) => {
    const before = await target.signedIn(alex);
    const client = target.client();
    await client.forgotPassword(alex);
    const token = await target.mailedToken(alex.email);

    await expect(client.resetPassword({ token, password: 'password123' })).rejects.toMatchObject({
      details: ['password is too common: choose one that is harder to guess'],
    });
    await client.resetPassword({ token, password: NEW });

    await expect(client.resetPassword({ token, password: NEW })).rejects.toMatchObject(
      INVALID_TOKEN,
    );
    await expect(before.me()).rejects.toMatchObject(INVALID_TOKEN);
    await expect(client.signIn(alex)).rejects.toMatchObject(WRONG_PASSWORD);
    expect(await client.signIn({ ...alex, password: NEW })).toMatchObject(SIGNED_IN);
    expect(await target.mailCount(alex.email)).toBe(2);
  });

  test('a reset link lasts an hour, and an unknown email gets none', async ({ target }) => {
    const client = target.client();
    await client.forgotPassword(kim);
    await client.forgotPassword(alex);
    const token = await target.mailedToken(alex.email);
    target.clock.advance({ hours: 1 });

    await expect(client.resetPassword({ token, password: NEW })).rejects.toMatchObject(
      INVALID_TOKEN,
    );
    expect(await target.mailCount(kim.email)).toBe(0);
  });

  test('changing the password takes the current one, and ends only the other sessions', async ({
    target,
  }) => {
    const [client, other] = [await target.signedIn(alex), await target.signedIn(alex)];
    const change = (current_password) =>
      client.changePassword({ current_password, new_password: NEW });

    await expect(change('not the password')).rejects.toMatchObject(WRONG_PASSWORD);
    await change(alex.password);

    expect(await client.listSessions()).toMatchObject([{ current: true }]);
    await expect(other.me()).rejects.toMatchObject(INVALID_TOKEN);
    expect(await other.signIn({ ...alex, password: NEW })).toMatchObject(SIGNED_IN);
  });

  test('an invite makes a new, verified person, once', async ({ target }) => {
    const token = await target.invite({ email: kim.email, firstName: 'K', lastName: 'Lee' });
    const client = target.client();

    expect(await client.inviteInfo({ token })).toEqual({
      email: kim.email,
      intent: 'activate',
      first_name: 'K',
      last_name: 'Lee',
      app_name: 'Storefront',
      inviter_email: null,
      acceptable: true,
    });
    await expect(client.acceptInvite({ token, password: 'short' })).rejects.toMatchObject({
      status: 400,
    });
    await client.acceptInvite({ token, password: NEW, first_name: 'Kim' });

    await expect(client.inviteInfo({ token })).rejects.toMatchObject(NOT_FOUND);
    await client.signIn(kim);
    expect(await client.me()).toMatchObject({
      first_name: 'Kim',
      last_name: 'Lee',
      email_verified: true,
    });
  });

  test('an invite to someone who exists takes their password, and adds the Application', async ({
    target,
  }) => {
    const token = await target.invite({ email: alex.email, application: 'payroll' });
    const client = target.client();

    expect(await client.inviteInfo({ token })).toMatchObject({ intent: 'add_to_app' });
    await expect(client.acceptInvite({ token, password: NEW })).rejects.toMatchObject(
      WRONG_PASSWORD,
    );
    await client.acceptInvite({ token, password: alex.password });

    expect((await client.signIn(alex)).applications).toMatchObject([
      { slug: 'storefront' },
      { slug: 'payroll' },
    ]);
  });

  test('an invite can reset a password, and lasts seven days', async ({ target }) => {
    const token = await target.invite({ email: alex.email, intent: 'password_reset' });
    const unused = await target.invite({ email: kim.email });
    const client = target.client();

    expect(await client.inviteInfo({ token })).toMatchObject({ intent: 'password_reset' });
    await client.acceptInvite({ token, password: NEW });
    expect(await client.signIn({ ...alex, password: NEW })).toMatchObject(SIGNED_IN);

    target.clock.advance({ days: 7 });
    await expect(client.inviteInfo({ token: unused })).rejects.toMatchObject(NOT_FOUND);
  });
});
