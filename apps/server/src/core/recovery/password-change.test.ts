import { INVALID_CREDENTIALS, INVALID_TOKEN, OK } from '../../../test/harness/direct-api.js';
import { describe, expect, test } from '../../../test/harness/index.js';
import { DOORS, NEW_PASSWORD, statusesOf } from '../../../test/harness/recovery.js';

const WRONG = { current_password: 'Not-the-passw0rd' };

describe.for(DOORS)('at the $name', (door) => {
  test('a change keeps this session, ends the others and the links, and is notified', async ({
    canopy,
  }) => {
    const [browser, other] = [await door.signIn(canopy), await door.signIn(canopy)];
    const { token } = await door.resetMail(canopy);

    expect(await door.change(browser)).toMatchObject(OK);
    expect([await door.me(browser), await door.refresh(browser)]).toMatchObject([OK, OK]);
    expect(await door.me(other)).toMatchObject(INVALID_TOKEN);
    expect(await door.refresh(other)).toMatchObject(INVALID_TOKEN);
    expect(await door.reset(canopy, token)).toMatchObject(INVALID_TOKEN);
    expect(await door.login(canopy)).toMatchObject(INVALID_CREDENTIALS);
    expect(await door.login(canopy, { password: NEW_PASSWORD })).toMatchObject(OK);

    expect((await canopy.mailTo(door.person.email))[0].subject).toMatch(/password .* was changed/);
    expect(await canopy.auditEvents('auth.password_changed')).toMatchObject([
      { actorLabel: door.person.email, outcome: 'success' },
    ]);
  });

  test('a wrong password, a weak new one or a closed session changes nothing', async ({
    canopy,
  }) => {
    const [browser, other] = [await door.signIn(canopy), await door.signIn(canopy)];

    expect(await door.change(browser, WRONG)).toMatchObject(INVALID_CREDENTIALS);
    expect(await door.change(browser, { new_password: 'Sh0rt!' })).toMatchObject({
      status: 400,
      error: { details: ['new_password must have at least 8 characters'] },
    });
    await browser.post(`${door.prefix}/logout`);
    expect(await door.change(browser)).toMatchObject(INVALID_TOKEN);

    expect([await door.refresh(other), await door.login(canopy)]).toMatchObject([OK, OK]);
    expect(await canopy.mailTo(door.person.email)).toEqual([]);
    expect(await canopy.auditEvents('auth.password_change_failed')).toMatchObject([
      { metadata: { reason: 'auth.invalid_credentials' } },
    ]);
  });

  test("wrong current passwords use up the same budget as a login's", async ({ cluster }) => {
    const node = await cluster.start({ throttle: 'strict' });
    const browser = await door.signIn(node);
    const guesses = await Promise.all(
      Array.from({ length: 21 }, (_, index) =>
        door.change(browser, WRONG, { from: `192.0.2.${index}` }),
      ),
    );

    expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(20).fill(401), 429]);
    expect(await door.login(node, {}, { from: '198.51.100.1' })).toMatchObject({ status: 429 });
  });

  test('of two sessions that change the password at once, one wins and the other is out', async ({
    canopy,
  }) => {
    const browsers = [await door.signIn(canopy), await door.signIn(canopy)];
    const passwordOf = (index) => `${NEW_PASSWORD}-${index}`;
    const answers = await Promise.all(
      browsers.map((browser, index) => door.change(browser, { new_password: passwordOf(index) })),
    );

    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 401]);
    expect(await statusesOf(2, (index) => door.refresh(browsers[index]))).toEqual(statuses);
    expect(
      await statusesOf(2, (index) => door.login(canopy, { password: passwordOf(index) })),
    ).toEqual(statuses);
  });
});
