import {
  handedOut,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  login,
  NOT_FOUND,
  OK,
  select,
} from '../../../test/harness/direct-api.js';
import { alex, describe, expect, sam, test } from '../../../test/harness/index.js';
import { addAccount, addPerson, updatePerson } from '../../../test/harness/population.js';
import { direct, DOORS, NEW_PASSWORD, statusesOf } from '../../../test/harness/recovery.js';

describe.for(DOORS)('at the $name', (door) => {
  test('a reset replaces the password, ends every session and link, and is notified', async ({
    canopy,
  }) => {
    const browsers = [await door.signIn(canopy), await door.signIn(canopy)];
    const verification = await door.verificationMail(canopy);
    const [used, spare] = [await door.resetMail(canopy), await door.resetMail(canopy)];
    expect(await door.me(browsers[0])).toMatchObject(OK);

    const response = await door.reset(canopy, used.token);
    expect(response).toMatchObject({ status: 200, data: { message: expect.any(String) } });
    expect(handedOut(response)).toEqual([]);

    for (const browser of browsers) {
      expect(await door.me(browser)).toMatchObject(INVALID_TOKEN);
      expect(await door.refresh(browser)).toMatchObject(INVALID_TOKEN);
    }
    for (const { token } of [used, spare])
      expect(await door.reset(canopy, token, 'Another-passw0rd')).toMatchObject(INVALID_TOKEN);
    expect(await door.verify(canopy, verification.token)).toMatchObject(INVALID_TOKEN);
    expect(await door.login(canopy)).toMatchObject(INVALID_CREDENTIALS);
    expect(await door.login(canopy, { password: NEW_PASSWORD })).toMatchObject(OK);

    const [notice, ...earlier] = await canopy.mailTo(door.person.email);
    expect(notice).toMatchObject({ subject: expect.stringMatching(/changed/), link: undefined });
    expect(notice.text + notice.html).not.toContain(NEW_PASSWORD);
    expect(earlier).toHaveLength(3);
    expect(await canopy.auditEvents('auth.password_reset')).toMatchObject([
      {
        accountId: (await canopy.tenant('notes')).account.id,
        actorLabel: door.person.email,
        ipAddress: '127.0.0.1',
        correlationId: response.headers['x-request-id'],
      },
    ]);
  });

  test('a reset link works for 1 hour, and a refused password does not spend it', async ({
    canopy,
    clock,
  }) => {
    const older = await door.resetMail(canopy);
    clock.advance({ seconds: 1 });
    const { token } = await door.resetMail(canopy);
    clock.advance({ hours: 1, seconds: -1 });

    expect(await door.reset(canopy, older.token)).toMatchObject(INVALID_TOKEN);
    for (const password of ['Sh0rt!', 'password123', `Aa1!${'x'.repeat(125)}`])
      expect(await door.reset(canopy, token, password)).toMatchObject({ status: 400 });
    expect(await door.login(canopy)).toMatchObject(OK);
    expect(await door.reset(canopy, token)).toMatchObject(OK);
  });

  test('of parallel resets on two nodes, by one link or two, exactly one sets its password', async ({
    cluster,
    canopy,
  }) => {
    const nodes = [canopy, await cluster.start()];
    const links = [await door.resetMail(canopy), await door.resetMail(canopy)];
    const tries = nodes.flatMap((node) => links.map(({ token }) => ({ node, token })));
    const passwordOf = (index) => `${NEW_PASSWORD}-${index}`;

    const answers = await Promise.all(
      tries.map(({ node, token }, index) => door.reset(node, token, passwordOf(index))),
    );
    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 401, 401, 401]);
    expect(
      await statusesOf(4, (index) => door.login(canopy, { password: passwordOf(index) })),
    ).toEqual(statuses);
  });

  test("a reset lets in someone whom others' wrong guesses had locked out", async ({ cluster }) => {
    const node = await cluster.start({ throttle: 'strict' });
    const guess = (index) =>
      door.login(node, { password: 'Not-the-passw0rd' }, { from: `192.0.2.${index}` });
    await Promise.all(Array.from({ length: 20 }, (_, index) => guess(index)));
    expect(await door.login(node)).toMatchObject({ status: 429 });

    await door.reset(node, (await door.resetMail(node)).token);
    expect(await door.login(node, { password: NEW_PASSWORD })).toMatchObject(OK);
  });

  test('someone deactivated is sent no link, and an earlier one does not let them in', async ({
    canopy,
  }) => {
    const { token } = await door.resetMail(canopy);
    await updatePerson(canopy, door.person, 'is_active = false');

    expect(await door.forgot(canopy)).toMatchObject(OK);
    expect(await canopy.mailTo(door.person.email)).toHaveLength(1);
    await door.reset(canopy, token);
    for (const password of [door.person.password, NEW_PASSWORD])
      expect(handedOut(await door.login(canopy, { password }))).toEqual([]);
  });
});

test('a reset ends a sign-in that waits at the picker', async ({ canopy }) => {
  const browser = canopy.browser();
  await login(browser, sam);
  await direct.reset(canopy, (await direct.resetMail(canopy, { email: sam.email })).token);

  expect(await select(browser, await canopy.tenant('storefront'))).toMatchObject(INVALID_TOKEN);
});

test('a reset reaches the Directory that was named, and no namesake in another', async ({
  canopy,
}) => {
  const inGlobex = await addPerson(canopy, await addAccount(canopy), alex.email);
  await addPerson(canopy, await canopy.tenant('notes'), alex.email);
  const notes = { application_slug: 'notes' };

  await direct.reset(canopy, (await direct.resetMail(canopy, notes)).token);
  expect(await direct.login(canopy, { ...notes, password: NEW_PASSWORD })).toMatchObject(OK);
  expect(await login(canopy, alex)).toMatchObject(OK);
  expect(await login(canopy, inGlobex)).toMatchObject(OK);
});

test('a link request is refused for an unknown Account, a malformed email or a foreign origin', async ({
  canopy,
}) => {
  const origin = 'https://notes.example.com';
  await canopy.allowOrigins('notes', [origin]);

  for (const ask of [direct.forgot, direct.resend]) {
    expect(await ask(canopy, { account_slug: 'unknown' })).toMatchObject(NOT_FOUND);
    expect(await ask(canopy, { email: `${alex.email}\r\nBcc: b@example.com` })).toMatchObject({
      status: 400,
    });
    expect(await ask(canopy, {}, { origin })).toMatchObject({ code: 'auth.origin_not_allowed' });
  }
  expect(await canopy.mailTo()).toEqual([]);
});
